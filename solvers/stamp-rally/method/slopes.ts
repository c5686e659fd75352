import type { SlopeHistory } from "./slope_history.ts";

/**
 * The slopes of a convex function on 0, 1, 2, …: a min-heap of runs of equal slopes, and then a last
 * slope that repeats for ever. Steeper runs are never reached, so they need no removing.
 */
export class Slopes {
  // The heap starts at place 1. It and the last slope are held less the offset.
  readonly #slopes: Float64Array;
  readonly #lengths: Int32Array;
  readonly #history: SlopeHistory | undefined;
  #runs = 0;
  #last = Infinity;
  #offset = 0;

  constructor(mostRuns: number, history?: SlopeHistory) {
    this.#history = history;
    this.#slopes = new Float64Array(mostRuns + 1);
    this.#lengths = new Int32Array(mostRuns + 1);
  }

  least(): number {
    return (this.#runs > 0 ? Math.min(this.#slopes[1], this.#last) : this.#last) + this.#offset;
  }

  /** Adds the slopes as they stand to the history, if one is kept. */
  keepRow(): void {
    this.#history?.endRow(this.#offset, this.#last);
  }

  addToAll(amount: number): void {
    this.#offset += amount;
  }

  lowerAllTo(limit: number): void {
    this.#last = Math.min(this.#last, limit - this.#offset);
  }

  /** Returns the total by which they rose. The last slope must not be below `limit`. */
  raiseAllTo(limit: number): number {
    let length = 0;
    let rise = 0;
    while (this.least() < limit) {
      length += this.#lengths[1];
      rise += this.#lengths[1] * (limit - this.least());
      this.#takeLeast(this.#lengths[1]);
    }
    if (length > 0) this.insert(limit, length);
    return rise;
  }

  insert(slope: number, length: number): void {
    const slopes = this.#slopes;
    const lengths = this.#lengths;
    const held = slope - this.#offset;
    if (held >= this.#last) return;
    this.#history?.note(held, length);
    let run = ++this.#runs;
    for (; run > 1 && slopes[run >> 1] > held; run >>= 1) {
      slopes[run] = slopes[run >> 1];
      lengths[run] = lengths[run >> 1];
    }
    slopes[run] = held;
    lengths[run] = length;
  }

  popLeast(): number {
    const least = this.least();
    if (this.#runs > 0) this.#takeLeast(1);
    return least;
  }

  /** Shortens the first run, and removes it if nothing is left. */
  #takeLeast(count: number): void {
    const slopes = this.#slopes;
    const lengths = this.#lengths;
    this.#history?.note(slopes[1], -count);
    lengths[1] -= count;
    if (lengths[1] > 0) return;
    const moved = this.#runs--;
    let run = 1;
    for (let child = 2; child < moved; child = 2 * run) {
      if (slopes[child + 1] < slopes[child]) child++;
      if (slopes[child] >= slopes[moved]) break;
      slopes[run] = slopes[child];
      lengths[run] = lengths[child];
      run = child;
    }
    slopes[run] = slopes[moved];
    lengths[run] = lengths[moved];
  }
}
