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

/** A decimal as `sign` × 0.`digits` × 10^`power`, with no zero at either end of the digits. */
export interface Scientific {
  readonly sign: number;
  readonly digits: string;
  readonly power: number;
}

/** It takes one pass over the text, however many digits there are and however small the value. */
export function scientific(value: number | string): Scientific {
  const text = String(value);
  const mark = Math.max(text.indexOf("e"), text.indexOf("E"));
  const mantissa = mark < 0 ? text : text.slice(0, mark);
  const first = mantissa.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: "", power: 0 };
  let end = mantissa.length;
  while (mantissa[end - 1] === "0" || mantissa[end - 1] === ".") end--;
  const point = mantissa.includes(".") ? mantissa.indexOf(".") : mantissa.length;
  return {
    sign: text[0] === "-" ? -1 : 1,
    digits: mantissa.slice(first, end).replace(".", ""),
    power: (mark < 0 ? 0 : Number(text.slice(mark + 1))) + point - first + (first > point ? 1 : 0),
  };
}

/** Negative, zero or positive as `a` is less than, equal to or greater than `b`, exactly. */
export function compareDecimals(a: number | string, b: number | string): number {
  const [x, y] = [scientific(a), scientific(b)];
  if (x.sign !== y.sign) return x.sign - y.sign;
  if (x.power !== y.power) return x.sign * (x.power - y.power);
  return x.digits === y.digits ? 0 : x.digits > y.digits ? x.sign : -x.sign;
}
