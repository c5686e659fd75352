// A security as a cost that adds up in doubles, and as a decimal of any precision.
import { type ExactDecimal, scientific } from "../../_io/decimal.ts";

/** A decimal in [0, 1], exactly as written: a number stands for its shortest spelling. */
export type Security = number | string;

/** Below this a double starts to lose digits. */
export const SMALLEST_FULL_DOUBLE = 1e-300;

/** −ln of the security, however small it is; Infinity for 0. */
export function costOf(security: Security): number {
  const value = +security;
  if (value >= SMALLEST_FULL_DOUBLE) return -Math.log(value);
  if (security === 0) return Infinity;
  const { digits, power } = scientific(security);
  return -Math.log(Number(`0.${digits}`)) - power * Math.LN10;
}

/** A security that is not 0, less the digits that change it by under one part in 2^bits. */
export function leadingDigits(security: Security, bits: number): ExactDecimal {
  const { digits, power } = scientific(security);
  const kept = digits.slice(0, Math.ceil(bits * Math.log10(2)) + 1);
  return { digits: BigInt(kept), exponent: power - kept.length };
}

/** A decimal that is not negative, with all its digits and no exponent. */
export function plainDecimal({ digits, exponent }: ExactDecimal): string {
  if (exponent >= 0) return digits + "0".repeat(exponent);
  const text = String(digits).padStart(1 - exponent, "0");
  return `${text.slice(0, exponent)}.${text.slice(exponent)}`;
}
