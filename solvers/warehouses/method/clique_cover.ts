import type { Park } from "./park.ts";
import type { Survey } from "./survey.ts";

/**
 * Lots that are all joined to each other, a clique, have at most one warehouse among them. So cover
 * each lot's capacity with cliques, each of which counts some tons towards all its members: a
 * choice of lots holds no more than the tons of the cliques in which it builds.
 */
export class CliqueCover {
  /** Each clique finishes some lot's capacity, so there are at most N. */
  count = 0;
  /** A clique has `members[starts[clique]]` up to `members[starts[clique + 1]]`. */
  readonly starts: Int32Array;
  readonly members: Uint8Array;
  readonly tons: Float64Array;
  /** For each lot, the clique that covers the most of it. */
  readonly homes: Int32Array;
  readonly #park: Park;
  readonly #survey: Survey;
  readonly #uncovered: Float64Array;
  readonly #tonsAtHome: Float64Array;

  constructor(park: Park, survey: Survey) {
    const lots = park.neighbours.length;
    this.#park = park;
    this.#survey = survey;
    this.starts = new Int32Array(lots + 1);
    this.members = new Uint8Array(lots * lots);
    this.tons = new Float64Array(lots);
    this.homes = new Int32Array(lots);
    this.#uncovered = new Float64Array(lots);
    this.#tonsAtHome = new Float64Array(lots);
  }

  /** Covers the surveyed lots, the least joined first, and returns the cliques' tons together. */
  cover(): number {
    const { lots, byDegree } = this.#survey;
    const uncovered = this.#uncovered;
    uncovered.set(this.#park.capacities);
    this.#tonsAtHome.fill(0);
    this.count = 0;
    let tons = 0;
    for (let rank = 0; rank < lots.length; rank++) {
      while (uncovered[byDegree[rank]] > 0) tons += this.#addCliqueAround(byDegree[rank]);
    }
    return tons;
  }

  #addCliqueAround(first: number): number {
    const { members } = this;
    const uncovered = this.#uncovered;
    const around = this.#survey.around[first];
    const start = this.starts[this.count];
    let end = start;
    let tons = uncovered[members[end++] = first];
    for (let i = 0, degree = this.#survey.degrees[first]; i < degree; i++) {
      const lot = around[i];
      if (uncovered[lot] === 0) continue;
      let at = start + 1;
      while (at < end && this.#park.isJoined[lot][members[at]] === 1) at++;
      if (at === end) tons = Math.min(tons, uncovered[members[end++] = lot]);
    }
    for (let at = start; at < end; at++) {
      const lot = members[at];
      uncovered[lot] -= tons;
      if (tons <= this.#tonsAtHome[lot]) continue;
      this.#tonsAtHome[lot] = tons;
      this.homes[lot] = this.count;
    }
    this.tons[this.count] = tons;
    this.starts[++this.count] = end;
    return tons;
  }
}
