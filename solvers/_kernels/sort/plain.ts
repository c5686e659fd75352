// A radix sort of 32-bit keys, from the lowest of their three digits to the highest.

export const DIGITS = 3;
const DIGIT_BITS = 11;
const BUCKETS = 1 << DIGIT_BITS;
/** For fewer, going through the buckets costs more than the rest of a sample's solve. */
const FEW_KEYS = 64;

/**
 * Sorts `keys` in place as unsigned integers, and moves each of `values` with its key. Equal keys
 * keep their order. O(n).
 */
export function sortByKey(keys: Int32Array, values?: Int32Array): void {
  if (keys.length < FEW_KEYS) return insertEach(keys, values);
  const starts = new Int32Array(BUCKETS);
  const spare = new Int32Array(keys.length);
  for (let shift = 0; shift < DIGITS * DIGIT_BITS; shift += DIGIT_BITS) {
    countDigits(keys, shift, starts.fill(0));
    countsToStarts(starts);
    if (values) distribute(values, keys, shift, starts.slice(), spare);
    distribute(keys, keys, shift, starts, spare);
  }
}

function insertEach(keys: Int32Array, values?: Int32Array): void {
  for (let next = 1; next < keys.length; next++) {
    for (let at = next; at > 0 && (keys[at - 1] >>> 0) > (keys[at] >>> 0); at--) {
      swapBack(keys, at);
      if (values) swapBack(values, at);
    }
  }
}

function swapBack(items: Int32Array, at: number): void {
  const item = items[at];
  items[at] = items[at - 1];
  items[at - 1] = item;
}

/** Turns each bucket's count into where that bucket starts. */
export function countsToStarts(counts: Int32Array): void {
  for (let bucket = 0, start = 0; bucket < counts.length; bucket++) {
    const count = counts[bucket];
    counts[bucket] = start;
    start += count;
  }
}

function countDigits(keys: Int32Array, shift: number, counts: Int32Array): void {
  for (let at = 0; at < keys.length; at++) counts[(keys[at] >>> shift) & (BUCKETS - 1)]++;
}

/** Puts `items` in the order of one digit of their keys. */
function distribute(
  items: Int32Array,
  keys: Int32Array,
  shift: number,
  starts: Int32Array,
  spare: Int32Array,
): void {
  for (let at = 0; at < keys.length; at++) {
    spare[starts[(keys[at] >>> shift) & (BUCKETS - 1)]++] = items[at];
  }
  items.set(spare);
}
