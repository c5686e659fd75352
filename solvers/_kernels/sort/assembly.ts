// @ts-nocheck: this is AssemblyScript, which its own compiler checks.
// The loops of plain.ts, on addresses. Each value lies `gap` bytes after its key.

const DIGIT_BITS = 11;
const MASK = (1 << DIGIT_BITS) - 1;
const TABLE_BYTES = 4 << DIGIT_BITS;

/** Each digit has a table of its buckets, from address 0 on. The keys come after those. */
export const KEYS = 3 * TABLE_BYTES;

/** Counts all three digits of the keys from `from` up to `to`, in bytes. */
export function countDigits(from: i32, to: i32): void {
  for (let at = from; at < to; at += 4) {
    const key = load<u32>(at);
    advance(4 * (key & MASK));
    advance(TABLE_BYTES + 4 * ((key >> DIGIT_BITS) & MASK));
    advance(2 * TABLE_BYTES + 4 * (key >> (2 * DIGIT_BITS)));
  }
}

/**
 * Turns a digit's counts into addresses from `start` on, and returns how many buckets are in use.
 */
export function countsToStarts(digit: i32, start: i32): i32 {
  let inUse = 0;
  for (let bucket = digit * TABLE_BYTES; bucket < (digit + 1) * TABLE_BYTES; bucket += 4) {
    const count = load<i32>(bucket);
    store<i32>(bucket, start);
    start += count;
    inUse += (count > 0) as i32;
  }
  return inUse;
}

/** Without values, `gap` is 0. */
export function distribute(from: i32, to: i32, digit: i32, gap: i32): void {
  const table = digit * TABLE_BYTES;
  const shift = digit * DIGIT_BITS;
  for (let at = from; at < to; at += 4) {
    const key = load<u32>(at);
    const place = advance(table + 4 * ((key >> shift) & MASK));
    store<u32>(place, key);
    if (gap > 0) store<i32>(place + gap, load<i32>(at + gap));
  }
}

function advance(bucket: i32): i32 {
  const place = load<i32>(bucket);
  store<i32>(bucket, place + 4);
  return place;
}
