import { CliqueCover } from "./clique_cover.ts";
import { NONE, type Park } from "./park.ts";
import type { Survey } from "./survey.ts";

/**
 * Bounds what the surveyed lots can hold, by a cover with cliques less its conflicts. A conflict is
 * a group of cliques that no choice builds in all of, so the tons of its lightest come off.
 */
export class Bound {
  readonly #survey: Survey;
  readonly #cover: CliqueCover;
  /** For each clique, its members; 0 once it is in a conflict, since it may count for only one. */
  readonly #sizes: Int32Array;
  /** The same, less the lots that have been ruled out. A lot is struck off at its home only. */
  readonly #options: Int32Array;
  /** For each lot, the clique whose last option ruled it out, or `NONE`. */
  readonly #causes: Int32Array;
  readonly #queue: Int32Array;

  constructor(park: Park, survey: Survey) {
    this.#survey = survey;
    this.#cover = new CliqueCover(park, survey);
    this.#sizes = new Int32Array(park.neighbours.length);
    this.#options = new Int32Array(park.neighbours.length);
    this.#causes = new Int32Array(park.neighbours.length);
    this.#queue = new Int32Array(park.neighbours.length);
  }

  /** No choice holds more than this. It is tightened only if it may come down to `target`. */
  towards(target: number): number {
    let bound = this.#cover.cover();
    if (bound <= target) return bound;
    const { count, starts, members, homes, tons } = this.#cover;
    const singles: number[] = [];
    let hope = 0;
    for (let clique = count - 1; clique >= 0; clique--) {
      const size = this.#sizes[clique] = starts[clique + 1] - starts[clique];
      if (size > 1 || homes[members[starts[clique]]] !== clique) continue;
      singles.push(clique);
      hope += tons[clique];
    }
    // Every conflict uses up a clique of one lot, and gains no more than its tons.
    if (bound - hope > target) return bound;
    for (let emptied; bound > target && (emptied = this.#findConflict(singles)) !== NONE;) {
      bound -= this.#retire(emptied);
    }
    return bound;
  }

  /** Builds in each clique that has one option left, until one has none, and returns that one. */
  #findConflict(singles: readonly number[]): number {
    const { starts, members, homes } = this.#cover;
    const options = this.#options;
    const causes = this.#causes.fill(NONE);
    const queue = this.#queue;
    options.set(this.#sizes);
    for (let next = 0; next < singles.length; next++) {
      queue[0] = singles[next];
      for (let head = 0, tail = this.#sizes[singles[next]]; head < tail; head++) {
        let at = starts[queue[head]];
        while (this.#isStruckOff(members[at], queue[head])) at++;
        const around = this.#survey.around[members[at]];
        for (let i = this.#survey.degrees[members[at]] - 1; i >= 0; i--) {
          const lot = around[i];
          if (causes[lot] !== NONE) continue;
          causes[lot] = queue[head];
          const left = --options[homes[lot]];
          if (left === 0) return homes[lot];
          if (left === 1) queue[tail++] = homes[lot];
        }
      }
    }
    return NONE;
  }

  #isStruckOff(lot: number, clique: number): boolean {
    return this.#causes[lot] !== NONE && this.#cover.homes[lot] === clique;
  }

  /** Takes a clique and those that emptied it out of later conflicts. Returns their least tons. */
  #retire(emptied: number): number {
    const { starts, members, tons } = this.#cover;
    const queue = this.#queue;
    let least = Infinity;
    queue[0] = emptied;
    this.#sizes[emptied] = 0;
    for (let head = 0, tail = 1; head < tail; head++) {
      const clique = queue[head];
      least = Math.min(least, tons[clique]);
      for (let at = starts[clique]; at < starts[clique + 1]; at++) {
        const cause = this.#causes[members[at]];
        if (!this.#isStruckOff(members[at], clique) || this.#sizes[cause] === 0) continue;
        this.#sizes[cause] = 0;
        queue[tail++] = cause;
      }
    }
    return least;
  }
}
