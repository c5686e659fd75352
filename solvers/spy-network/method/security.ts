// Securities, and products of them, both as costs that add up in doubles and as exact decimals.
import { compareDecimals, type ExactDecimal, exactDecimal } from "../../_io/decimal.ts";

/** A decimal in [0, 1], exactly as written: a number stands for its shortest spelling. */
export type Security = number | string;

/** A security, and how many messages run that risk. */
export type Factor = readonly [security: Security, times: number];

/** Below this a double starts to lose digits. */
const SMALLEST_FULL_DOUBLE = 1e-300;

/** −ln of the security, however small it is; Infinity for 0. */
export function costOf(security: Security): number {
  const value = Number(security);
  if (value >= SMALLEST_FULL_DOUBLE) return -Math.log(value);
  if (security === 0) return Infinity;
  const { digits, exponent } = exactDecimal(security);
  const text = String(digits);
  return -Math.log(Number(`0.${text}`)) - (exponent + text.length) * Math.LN10;
}

/**
 * Negative, zero or positive as the product is less than, equal to or greater than `bound`. The
 * whole product can run to millions of digits, so it is bracketed ever more finely instead.
 */
export function compareProduct(factors: readonly Factor[], bound: ExactDecimal): number {
  for (let precision = 40;; precision *= 4) {
    const low = compareDecimals(roundedProduct(factors, precision, "down"), bound);
    const high = compareDecimals(roundedProduct(factors, precision, "up"), bound);
    if (low === high) return low;
  }
}

function roundedProduct(
  factors: readonly Factor[],
  precision: number,
  way: "down" | "up",
): ExactDecimal {
  const times = (a: ExactDecimal, b: ExactDecimal): ExactDecimal => {
    const [digits, exponent] = [a.digits * b.digits, a.exponent + b.exponent];
    const dropped = Math.max(0, String(digits).length - precision);
    const unit = 10n ** BigInt(dropped);
    return {
      digits: (way === "up" ? digits + unit - 1n : digits) / unit,
      exponent: exponent + dropped,
    };
  };
  let product = exactDecimal(1);
  for (const [security, count] of factors) {
    let square = exactDecimal(security);
    for (let rest = count; rest > 0; rest >>= 1) {
      if (rest & 1) product = times(product, square);
      if (rest > 1) square = times(square, square);
    }
  }
  return product;
}

/** A decimal that is not negative, with all its digits and no exponent. */
export function plainDecimal({ digits, exponent }: ExactDecimal): string {
  if (exponent >= 0) return digits + "0".repeat(exponent);
  const text = String(digits).padStart(1 - exponent, "0");
  return `${text.slice(0, exponent)}.${text.slice(exponent)}`;
}
