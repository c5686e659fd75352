import type { Lineup } from "./lineup.ts";
import { RankHeap } from "./rank_heap.ts";

/** Some pairs of an opener and a closer, and what they cost together. */
export interface Tally {
  readonly pairs: number;
  readonly cost: number;
}

/** The scarecrows still in play, which grow fewer with each reward that is tried. */
export class Pairing {
  /** By rank, 1 if the scarecrow is chosen for good. */
  readonly isChosen: Uint8Array;
  /** The lineup's axes, less the scarecrows that can no longer matter. */
  axes: readonly Int32Array[];
  readonly #costs: Int32Array;
  /** By rank, 1 if the last sweep took the scarecrow. */
  readonly #isTaken: Uint8Array;
  readonly #waiting: RankHeap;
  /** The closers in use, dearest on top: each is held as its rank counted from the dear end. */
  readonly #inUse: RankHeap;

  constructor({ costs, axes }: Lineup) {
    const count = costs.length - 1;
    this.isChosen = new Uint8Array(count);
    this.axes = axes.map((axis) => axis.slice());
    this.#costs = costs;
    this.#isTaken = new Uint8Array(count);
    this.#waiting = new RankHeap(count);
    this.#inUse = new RankHeap(count);
  }

  /** A reward that makes a few more than `pairs` pairs if where scarecrows stand matters little. */
  likelyReward(pairs: number): number {
    return 2 * this.#costs[Math.min(2 * pairs + (pairs >> 3), this.isChosen.length - 1)];
  }

  /** Takes every pair that adds at most `reward` to the cost, and tallies the undecided ones. */
  tryReward(reward: number): Tally {
    const sums = new Float64Array(2);
    for (const axis of this.axes) {
      this.#waiting.clear();
      this.#inUse.clear();
      this.#sweep(axis, reward);
      this.#addTaken(axis, sums);
    }
    return { pairs: sums[0] / 2, cost: sums[1] };
  }

  /** Chooses all that the last sweep took. At most `openPairs` pairs can still be added. */
  chooseTaken(openPairs: number): void {
    const most = Math.min(openPairs, this.isChosen.length) | 0;
    this.axes = this.axes.map((axis) => axis.subarray(0, this.#choose(axis, most)));
  }

  /** Rules out all that the last sweep did not take. */
  dropUntaken(): void {
    this.axes = this.axes.map((axis) => axis.subarray(0, this.#keepTaken(axis)));
  }

  /** A closer is paired with the cheapest waiting opener, or else the dearest closer is let go. */
  #sweep(axis: Int32Array, reward: number): void {
    const costs = this.#costs;
    const isTaken = this.#isTaken;
    const waiting = this.#waiting;
    const inUse = this.#inUse;
    const last = isTaken.length - 1;
    for (let at = 0; at < axis.length; at++) {
      const rank = axis[at] >> 1;
      const closes = axis[at] & 1;
      isTaken[rank] = closes;
      if (closes === 0) {
        waiting.push(rank);
        continue;
      }
      const dearest = Math.max(rank, last - inUse.least);
      const makesPair = costs[waiting.least] <= reward - costs[dearest];
      isTaken[makesPair ? waiting.least : dearest] = +makesPair;
      if (!makesPair && dearest === rank) continue;
      (makesPair ? waiting : inUse).pop();
      inUse.push(last - rank);
    }
  }

  /** Adds the number and the cost of the undecided scarecrows that were taken. */
  #addTaken(axis: Int32Array, sums: Float64Array): void {
    for (let at = 0; at < axis.length; at++) {
      const rank = axis[at] >> 1;
      const isNew = this.#isTaken[rank] & ~this.isChosen[rank];
      sums[0] += isNew;
      sums[1] += this.#costs[rank] & -isNew;
    }
  }

  #keepTaken(axis: Int32Array): number {
    let kept = 0;
    for (let at = 0; at < axis.length; at++) {
      axis[kept] = axis[at];
      kept += this.#isTaken[axis[at] >> 1];
    }
    return kept;
  }

  /**
   * A chosen pair matters only because a new closer and a new opener inside it could split it in
   * two. So it leaves the axis if nothing is left inside, or if `openPairs` others enclose it.
   */
  #choose(axis: Int32Array, openPairs: number): number {
    let kept = 0;
    let depth = 0;
    let adjoiningOpeners = 0;
    for (let at = 0; at < axis.length; at++) {
      const entry = axis[at];
      const isTaken = this.#isTaken[entry >> 1];
      this.isChosen[entry >> 1] = isTaken;
      if (isTaken === 0) {
        axis[kept++] = entry;
        adjoiningOpeners = 0;
      } else if ((entry & 1) === 0) {
        if (++depth > openPairs) continue;
        axis[kept++] = entry;
        adjoiningOpeners++;
      } else if (depth-- <= openPairs) {
        if (adjoiningOpeners === 0) axis[kept++] = entry;
        else {
          kept--;
          adjoiningOpeners--;
        }
      }
    }
    return kept;
  }
}
