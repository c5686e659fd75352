// Spells 32-bit integers in ASCII.

/** A minus, ten digits and a separator. */
export const INTEGER_BYTES = 12;
/** The most values that {@link writeLines} takes at once. */
export const MOST_LINES = 2048;

const LF = 10;
const MINUS = 45;
const ZERO = 48;

/** Writes an integer and a separator at `start`, and returns where they end. */
export function writeInteger(
  value: number,
  separator: number,
  bytes: Uint8Array,
  start: number,
): number {
  if (value < 0) bytes[start++] = MINUS;
  let rest = Math.abs(value);
  let end = start + 1;
  for (let power = 10; power <= rest; power *= 10) end++;
  for (let at = end - 1; at >= start; at--) {
    const tens = (rest / 10) | 0;
    bytes[at] = ZERO + rest - 10 * tens;
    rest = tens;
  }
  bytes[end] = separator;
  return end + 1;
}

/** Writes each value on a line of its own from `start` on, and returns where they end. */
export function writeLines(values: Int32Array, bytes: Uint8Array, start: number): number {
  for (let index = 0; index < values.length; index++) {
    start = writeInteger(values[index], LF, bytes, start);
  }
  return start;
}
