import type { Park } from "./park.ts";

/**
 * Bounds what some lots can hold. Lots that are all joined to each other, a clique, have at most
 * one warehouse among them. So cover each lot's capacity with cliques, each of which counts some
 * tons towards all its members: no choice of lots holds more than the cliques' tons together.
 */
export class CliqueBound {
  readonly #park: Park;
  /** The tons of each lot that no clique covers yet. */
  readonly #uncovered: Float64Array;
  /** Whether there are any; all 0 between calls. Cold code reads a flag faster than a double. */
  readonly #isOpen: Uint8Array;
  readonly #members: Int32Array;

  constructor(park: Park) {
    this.#park = park;
    this.#uncovered = new Float64Array(park.capacities.length);
    this.#isOpen = new Uint8Array(park.capacities.length);
    this.#members = new Int32Array(park.capacities.length);
  }

  /** Whether the lots may hold more than `tons`. It works best with the least joined first. */
  mayExceed(lots: readonly number[], tons: number): boolean {
    const { capacities } = this.#park;
    const isOpen = this.#isOpen;
    for (let i = 0; i < lots.length; i++) {
      this.#uncovered[lots[i]] = capacities[lots[i]];
      isOpen[lots[i]] = 1;
    }
    let bound = 0;
    for (let i = 0; i < lots.length && bound <= tons; i++) {
      while (isOpen[lots[i]] === 1) bound += this.#coverWithClique(lots[i]);
    }
    isOpen.fill(0);
    return bound > tons;
  }

  /** Grows a clique around the lot, and returns the tons that it covers in each member. */
  #coverWithClique(lot: number): number {
    const { isJoined, neighbours } = this.#park;
    const uncovered = this.#uncovered;
    const isOpen = this.#isOpen;
    const members = this.#members;
    const candidates = neighbours[lot];
    let tons = uncovered[lot];
    let size = 1;
    members[0] = lot;
    for (let i = 0, count = candidates.length; i < count; i++) {
      const candidate = candidates[i];
      if (isOpen[candidate] === 0) continue;
      let joined = 1;
      while (joined < size && isJoined[candidate][members[joined]] === 1) joined++;
      if (joined < size) continue;
      members[size++] = candidate;
      tons = Math.min(tons, uncovered[candidate]);
    }
    for (let i = 0; i < size; i++) isOpen[members[i]] = +((uncovered[members[i]] -= tons) > 0);
    return tons;
  }
}
