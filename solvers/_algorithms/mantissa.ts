// What a C++ program's floating point makes of a fraction, for shapes that aim at its errors.

export type Fraction = readonly [numerator: bigint, denominator: bigint];

/** The bits in the mantissa of a double, and of an x86 long double. */
export const MANTISSAS: readonly number[] = [53, 64];

const SCALE = 1n << 256n;

/** The nearest number with a mantissa of `bits` bits to a positive fraction. Ties go to even. */
export function nearestFloat([numerator, denominator]: Fraction, bits: number): Fraction {
  const scaled = numerator * SCALE / denominator;
  const dropped = BigInt(scaled.toString(2).length - bits);
  const underHalf = (1n << (dropped - 1n)) - 1n;
  const isOdd = (scaled >> dropped) & 1n;
  return [((scaled + underHalf + isOdd) >> dropped) << dropped, SCALE];
}

export function product(a: Fraction, b: Fraction): Fraction {
  return [a[0] * b[0], a[1] * b[1]];
}

export function isLess(a: Fraction, b: Fraction): boolean {
  return a[0] * b[1] < b[0] * a[1];
}
