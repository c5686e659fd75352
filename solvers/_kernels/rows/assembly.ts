// @ts-nocheck: this is AssemblyScript, which its own compiler checks.
// The loops of plain.ts, two doubles to a vector. The cells are at address 0, and the marks follow.

let rowBytes = 0;
let marks = 0;

export function prepare(rows: i32, columns: i32): void {
  rowBytes = 8 * columns;
  marks = rows * rowBytes;
}

export function relax(target: i32, source: i32, base: f64, mark: i32): void {
  const bases = f64x2.splat(base);
  const newMarks = i32x4.splat(mark);
  const end = 8 * target + rowBytes;
  for (let to = 8 * target, from = 8 * source, at = marks; to < end; to += 32, from += 32) {
    const oldLow = v128.load(to);
    const oldHigh = v128.load(to, 16);
    const low = f64x2.add(bases, v128.load(from));
    const high = f64x2.add(bases, v128.load(from, 16));
    v128.store(to, f64x2.pmin(oldLow, low));
    v128.store(to, f64x2.pmin(oldHigh, high), 16);
    const isLower = i32x4.shuffle(f64x2.lt(low, oldLow), f64x2.lt(high, oldHigh), 0, 2, 4, 6);
    v128.store(at, v128.bitselect(newMarks, v128.load(at), isLower));
    at += 16;
  }
}

/** One pass finds the least sum, and another where it is. */
export function leastSum(first: i32, second: i32): i32 {
  let least = f64x2.splat(Infinity);
  let other = least;
  let a = 8 * first;
  let b = 8 * second;
  for (const end = a + rowBytes; a < end; a += 64, b += 64) {
    least = f64x2.pmin(least, f64x2.add(v128.load(a), v128.load(b)));
    other = f64x2.pmin(other, f64x2.add(v128.load(a, 16), v128.load(b, 16)));
    least = f64x2.pmin(least, f64x2.add(v128.load(a, 32), v128.load(b, 32)));
    other = f64x2.pmin(other, f64x2.add(v128.load(a, 48), v128.load(b, 48)));
  }
  least = f64x2.pmin(least, other);
  least = f64x2.pmin(least, f64x2.shuffle(least, least, 1, 0));
  if (f64x2.extract_lane(least, 0) === Infinity) return -1;
  while (true) {
    a -= 32;
    b -= 32;
    const low = f64x2.eq(least, f64x2.add(v128.load(a), v128.load(b)));
    const high = f64x2.eq(least, f64x2.add(v128.load(a, 16), v128.load(b, 16)));
    const found = i32x4.bitmask(i32x4.shuffle(low, high, 0, 2, 4, 6));
    if (found !== 0) return (a >> 3) - first + 31 - clz(found);
  }
}
