/** How many of a row's slopes are less than `limit`, which may be infinitely many. */
export type CountBelow = (limit: number) => number;

/** Every change to a heap of slopes, so that the rows of f can be had again, last first. */
export class SlopeHistory {
  // As in the heap, a slope is held less its row's offset.
  readonly #slopes: number[] = [];
  readonly #changes: number[] = [];
  readonly #rows: { changes: number; offset: number; last: number }[] = [];

  /** Notes that there are `change` more of this slope. */
  note(slope: number, change: number): void {
    this.#slopes.push(slope);
    this.#changes.push(change);
  }

  endRow(offset: number, last: number): void {
    this.#rows.push({ changes: this.#changes.length, offset, last });
  }

  /** Undoes the changes in a Fenwick tree over the sorted slopes. Each row lasts until the next. */
  *rowsBackwards(): Generator<CountBelow, void> {
    const sorted = Float64Array.from(this.#slopes).sort();
    const tree = new Int32Array(sorted.length + 1);
    const add = (slope: number, change: number): void => {
      for (let at = rankIn(sorted, slope) + 1; at < tree.length; at += at & -at) tree[at] += change;
    };
    let done = this.#changes.length;
    this.#slopes.forEach((slope, index) => add(slope, this.#changes[index]));
    for (const { changes, offset, last } of this.#rows.toReversed()) {
      for (; done > changes; done--) add(this.#slopes[done - 1], -this.#changes[done - 1]);
      yield (limit): number => {
        if (last < limit - offset) return Infinity;
        let count = 0;
        for (let at = rankIn(sorted, limit - offset); at > 0; at -= at & -at) count += tree[at];
        return count;
      };
    }
  }
}

/** How many of the sorted values are less than `value`. */
function rankIn(sorted: Float64Array, value: number): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >> 1;
    if (sorted[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
