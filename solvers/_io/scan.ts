// The tokenizer's hot loops. They take only plain, in-range tokens that lie whole in the cursor's
// window, and stop before anything else, which the careful path then reads or reports.
//
// V8 throws a function's optimised code away when a part of it first runs, so the tests that end a
// token are look-ups and not chains of comparisons. Bytes are written as numbers because a module's
// constants cost a check on each use: 10 is LF, 13 is CR, 32 is a space, 45 is "-", 46 is "." and
// 48 is "0".
import type { Cursor } from "./cursor.ts";
import type { Field } from "./field.ts";

/** In place of a table's first line: its rows may lie anywhere. */
export const ANYWHERE = 0x7fffffff;

/** By byte: 1 for the space, CR or LF that may end a token. */
const ENDS = new Uint8Array(256);
ENDS[32] = ENDS[13] = ENDS[10] = 1;

/** By first digit, plus 256 after a minus: the most digits that are plain and fit in 32 bits. */
const MOST_DIGITS = new Int8Array(512).fill(-1).fill(9, 50, 58).fill(9, 256 + 50, 256 + 58);
MOST_DIGITS[48] = 1;
MOST_DIGITS[49] = MOST_DIGITS[256 + 49] = 10;

/**
 * Reads cells `from` to `to` of a table, counted row by row, and returns the cell it stopped at.
 * Unless `firstLine` is {@link ANYWHERE}, it also stops at a row that does not start a line of its
 * own, `row` lines after that one, so that the caller can note where the row is.
 */
export function scanIntegers(
  cursor: Cursor,
  fields: readonly Field[],
  columns: readonly Int32Array[],
  firstLine: number,
  from: number,
  to: number,
): number {
  const bytes = cursor.bytes;
  const ends = ENDS;
  const mostDigits = MOST_DIGITS;
  const width = fields.length;
  const placed = firstLine === ANYWHERE ? 0 : -1;
  let { at, line, lineStart } = cursor;
  let column = from % width;
  let row = (from - column) / width | 0;
  let cell = from;
  let start = at;
  for (; cell < to; cell++) {
    let byte = bytes[at];
    while (byte === 32 || byte === 10 || (byte === 13 && bytes[at + 1] === 10)) {
      at++;
      line += (byte ^ 10) - 1 >>> 31;
      if (byte === 10) lineStart = at;
      byte = bytes[at];
    }
    start = at;
    // Signs are often random, so arithmetic stands in for a branch.
    const minus = (byte ^ 45) - 1 >>> 31;
    let end = at + minus;
    byte = bytes[end];
    const latestEnd = end + mostDigits[byte | minus << 8];
    let value = 0;
    for (; (byte ^ 48) < 10; byte = bytes[++end]) value = Math.imul(value, 10) + (byte ^ 48) | 0;
    value = (value ^ 0 - minus) + minus | 0;

    const field = fields[column];
    const values = columns[column];
    if (ends[byte] === 0 || end > latestEnd || value < field.low || value > field.high) break;
    if (field.rising && row > 0 && value <= values[row - 1]) break;
    if (column === 0 && ((line - row ^ firstLine | at ^ lineStart) & placed) !== 0) break;

    values[row] = value;
    at = end;
    if (++column === width) {
      column = 0;
      row++;
    }
  }
  cursor.at = at;
  cursor.line = line;
  cursor.lineStart = lineStart;
  cursor.tokenColumn = start - lineStart + 1;
  return cell;
}

/** Moves past spaces and whole line ends, to what may be the start of a token. */
export function scanGap(cursor: Cursor): void {
  const bytes = cursor.bytes;
  let at = cursor.at;
  for (let byte = bytes[at]; byte === 32 || byte === 10 || (byte === 13 && bytes[at + 1] === 10);) {
    at++;
    if (byte === 10) {
      cursor.line++;
      cursor.lineStart = at;
    }
    byte = bytes[at];
  }
  cursor.at = at;
  cursor.tokenColumn = at - cursor.lineStart + 1;
}

/** Reads the unsigned 32-bit integer at the cursor, or gives -1. */
export function scanInteger(cursor: Cursor, field: Field): number {
  const bytes = cursor.bytes;
  let end = cursor.at;
  let byte = bytes[end];
  const latestEnd = end + MOST_DIGITS[byte];
  let value = 0;
  for (; (byte ^ 48) < 10; byte = bytes[++end]) value = Math.imul(value, 10) + (byte ^ 48) | 0;
  const isTaken = ENDS[byte] === 1 && end <= latestEnd && value >= field.low && value <= field.high;
  if (!isTaken) return -1;
  cursor.at = end;
  return value;
}

/** Reads the unsigned decimal of at most 15 digits at the cursor, or gives -1. */
export function scanDecimal(cursor: Cursor, field: Field): number {
  const bytes = cursor.bytes;
  const start = cursor.at;
  let end = start;
  let point = 0;
  let digits = 0;
  let scale = 1;
  for (let byte = bytes[end];; byte = bytes[++end]) {
    if ((byte ^ 48) < 10) {
      digits = digits * 10 + (byte ^ 48);
      scale *= 1 + 9 * point;
    } else if (byte !== 46 || ++point > 1) break;
  }
  // Both operands are exact, so the quotient is the double nearest to the text.
  const value = digits / scale;
  const length = end - start - point;
  if (ENDS[bytes[end]] === 0 || length < 1 || length > 15) return -1;
  if (value < field.min || value > field.max) return -1;
  cursor.at = end;
  return value;
}

/** Reads the word of printable ASCII at the cursor, or gives "". */
export function scanWord(cursor: Cursor): string {
  const bytes = cursor.bytes;
  const start = cursor.at;
  const last = start + 256;
  let end = start;
  while (end < last && bytes[end] > 32 && bytes[end] < 127) end++;
  if (ENDS[bytes[end]] === 0) return "";
  cursor.at = end;
  return Reflect.apply(String.fromCharCode, null, bytes.subarray(start, end));
}

/** Reads on in a word over two symbols, as 0s and 1s from `index`, and returns where it stopped. */
export function scanFlags(
  cursor: Cursor,
  no: number,
  yes: number,
  flags: Uint8Array,
  index: number,
): number {
  const bytes = cursor.bytes;
  const shift = cursor.at - index;
  for (; index < flags.length; index++) {
    const byte = bytes[index + shift];
    if (Math.imul(byte ^ no, byte ^ yes) !== 0) break;
    flags[index] = (byte ^ yes) - 1 >>> 31;
  }
  cursor.at = index + shift;
  return index;
}

/** Whether the cursor is at the plain end of a token. */
export function atTokenEnd(cursor: Cursor): boolean {
  return ENDS[cursor.bytes[cursor.at]] === 1;
}
