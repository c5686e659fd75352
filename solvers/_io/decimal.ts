/** A decimal's exact value: `digits` × 10^`exponent`. */
export interface ExactDecimal {
  readonly digits: bigint;
  readonly exponent: number;
}

/** The exact value of a decimal's text. A number stands for its shortest spelling. */
export function exactDecimal(value: number | string): ExactDecimal {
  const [mantissa, power = "0"] = String(value).split(/e/i);
  const [whole, fraction = ""] = mantissa.split(".");
  return { digits: BigInt(whole + fraction), exponent: Number(power) - fraction.length };
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`. */
export function compareDecimals(a: ExactDecimal, b: ExactDecimal): number {
  const shift = 10n ** BigInt(Math.abs(a.exponent - b.exponent));
  const difference = a.exponent > b.exponent
    ? a.digits * shift - b.digits
    : a.digits - b.digits * shift;
  return difference === 0n ? 0 : difference > 0n ? 1 : -1;
}
