import { qualificationOf } from "./offers.ts";

/**
 * The least qualified of the offers so far, as many as the budget pays for. It holds all whose Q is
 * under `ceiling`, some whose Q equals it, and no others. The rate never falls, so once a Q is
 * dropped no larger one is useful again: a count for each Q does the work of a heap.
 */
export class Shortlist {
  size = 0;
  /** The sum of their Q. */
  total = 0;
  ceiling: number;
  readonly counts: Int32Array;
  readonly #added = new Float64Array(2);

  /** `highest` is the highest Q that will be offered. */
  constructor(highest: number) {
    this.ceiling = highest;
    this.counts = new Int32Array(highest + 1);
  }

  /** Adds the offers from `from` up to `to`. */
  add(offers: Int32Array, from: number, to: number): void {
    countOffers(offers, from, to, this.ceiling, this.counts, this.#added.fill(0));
    this.size += this.#added[0] | 0;
    this.total += this.#added[1];
  }

  /** Drops the most qualified until the sum of Q is at most `most`. */
  trimTo(most: number): void {
    const { counts } = this;
    while (this.total > most) {
      while (counts[this.ceiling] === 0) this.ceiling--;
      const dropped = Math.min(counts[this.ceiling], Math.ceil((this.total - most) / this.ceiling));
      counts[this.ceiling] -= dropped;
      this.size -= dropped;
      this.total -= dropped * this.ceiling;
    }
  }
}

/**
 * Counts each Q up to `ceiling`, and adds their number and their sum to `sums`. As a method, it
 * would be optimised anew whenever a field outgrew 32 bits, which costs a tenth of a cold run.
 */
function countOffers(
  offers: Int32Array,
  from: number,
  to: number,
  ceiling: number,
  counts: Int32Array,
  sums: Float64Array,
): void {
  let size = sums[0] | 0;
  let total = sums[1];
  for (let at = from; at < to; at++) {
    const qualification = qualificationOf(offers[at]);
    const isUseful = +(qualification <= ceiling);
    counts[qualification] += isUseful;
    sums[0] = size += isUseful;
    sums[1] = total += isUseful * qualification;
  }
}
