// Finds the tokens in a window of text, and the values of those that are plain numbers. It takes
// only printable ASCII, spaces, tabs, LF and CRLF, and stops at any other byte.

/** The most that a window may hold. A zero byte follows its last. */
export const WINDOW_BYTES = 1 << 15;
/** The value of a token that is not a plain integer. It is below every field's range. */
export const NO_INTEGER = -0x80000000;
/** A mark is a token's start, with the number of line ends before it above these bits. */
export const START_BITS = 16;
export const START_MASK = (1 << START_BITS) - 1;

const [TAB, LF, CR, SPACE, MINUS, POINT, ZERO] = [9, 10, 13, 32, 45, 46, 48];
const INT32_MAX = 0x7fffffff;
/** A double holds so many digits exactly. */
const EXACT_DIGITS = 15;
/** A long fraction is read until it has this much, and only while that is well within a double. */
const [ENOUGH_DIGITS, LARGEST_SCALE] = [1e16, 1e200];

/** A window's tokens, in order. */
export interface Tokens {
  readonly marks: Int32Array;
  readonly integers: Int32Array;
  /** Set only where there is {@link NO_INTEGER}: a plain decimal, negated if rough, or NaN. */
  readonly decimals: Float64Array;
}

/** Notes the whole tokens from `from` on, and returns their number. `to` is the window's end. */
export function scanTokens(bytes: Uint8Array, from: number, to: number, tokens: Tokens): number {
  let count = 0;
  let lines = 0;
  for (let at = from; at < to;) {
    if (isGap(bytes, at)) {
      if (bytes[at++] === LF) lines++;
      continue;
    }
    const end = tokenEnd(bytes, at);
    if (!isGap(bytes, end)) break;
    tokens.marks[count] = (lines << START_BITS) | at;
    tokens.integers[count] = plainInteger(bytes, at, end);
    if (tokens.integers[count] === NO_INTEGER) {
      tokens.decimals[count] = plainDecimal(bytes, at, end);
    }
    count++;
    at = end;
  }
  return count;
}

/** Whether plain spacing is at `at`. */
export function isGap(bytes: Uint8Array, at: number): boolean {
  const byte = bytes[at];
  return byte === SPACE || byte === LF || byte === TAB || (byte === CR && bytes[at + 1] === LF);
}

/** Where the run of visible ASCII from `at` ends. */
export function tokenEnd(bytes: Uint8Array, at: number): number {
  while (bytes[at] > SPACE && bytes[at] < 0x80) at++;
  return at;
}

/** An integer that is spelled the shortest way and is within 32 bits, or else NO_INTEGER. */
export function plainInteger(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS ? start + 1 : start;
  if (first >= end || (bytes[first] === ZERO && end > start + 1)) return NO_INTEGER;
  let value = 0;
  for (let at = first; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NO_INTEGER;
    value = 10 * value + digit;
  }
  return value >= INT32_MAX ? NO_INTEGER : first > start ? -value : value;
}

/** A decimal of at most 15 digits with no sign or exponent, or else as {@link longFraction}. */
function plainDecimal(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  let digits = 0;
  let scale = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (bytes[at] === POINT && scale === 0) scale = 1;
    else if (digit < 0 || digit > 9) return NaN;
    else if (++digits > EXACT_DIGITS) return longFraction(bytes, start, end);
    else {
      value = 10 * value + digit;
      scale *= 10;
    }
  }
  // Both operands are exact, so the quotient is the double nearest to the text.
  return digits === 0 ? NaN : value / Math.max(scale, 1);
}

/** Minus the rough value of "0." and digits, or NaN if the token is not that, or is too small. */
function longFraction(bytes: Uint8Array, start: number, end: number): number {
  if (bytes[start] !== ZERO || bytes[start + 1] !== POINT) return NaN;
  let value = 0;
  let scale = 1;
  for (let at = start + 2; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    if (value >= ENOUGH_DIGITS) continue;
    value = 10 * value + digit;
    scale *= 10;
  }
  return value > 0 && scale < LARGEST_SCALE ? -Math.min(value / scale, 1) : NaN;
}

/** Copies at most `count` symbols as 0s and 1s, from `flags[first]` on, and returns how many. */
export function scanFlags(
  bytes: Uint8Array,
  from: number,
  count: number,
  symbols: string,
  flags: Uint8Array,
  first: number,
): number {
  const no = symbols.charCodeAt(0);
  const yes = symbols.charCodeAt(1);
  for (let index = 0; index < count; index++) {
    const byte = bytes[from + index];
    if (byte !== no && byte !== yes) return index;
    flags[first + index] = byte === yes ? 1 : 0;
  }
  return count;
}

/** What a column's values must be: from `low` to `high`, and if `rising` each above the last. */
export interface Range {
  readonly low: number;
  readonly high: number;
  readonly rising: boolean;
}

/**
 * Copies every `width`th token from `token` on into rows `from` to `to` of a column, and returns
 * the row that it stopped at: the first that is not a plain integer within the range.
 */
export function copyIntegers(
  { integers }: Tokens,
  token: number,
  width: number,
  range: Range,
  column: Int32Array,
  from: number,
  to: number,
): number {
  let low = lowestAt(range, column, from);
  let row = from;
  for (; row < to; row++, token += width) {
    const value = integers[token];
    if (value < low || value > range.high) break;
    if (range.rising) low = value + 1;
    column[row] = value;
  }
  return row;
}

/** The least value that a column may have in this row. */
export function lowestAt({ low, rising }: Range, column: Int32Array, row: number): number {
  return rising && row > 0 ? Math.max(column[row - 1] + 1, low) : low;
}

/** How many rows, the first included, go by before one does not start the line after the last. */
export function countTidyRows(
  bytes: Uint8Array,
  { marks }: Tokens,
  token: number,
  width: number,
  rows: number,
): number {
  const firstLine = marks[token] >> START_BITS;
  let row = 1;
  for (; row < rows; row++) {
    const mark = marks[token + row * width];
    if (mark >> START_BITS !== firstLine + row || bytes[(mark & START_MASK) - 1] !== LF) break;
  }
  return row;
}
