import type { Park } from "./park.ts";

/** Undecided lots that corridors connect with each other, and with no other undecided lot. */
export interface Zone {
  /** The least joined first. */
  readonly lots: readonly number[];
  /** A lot that holds as much as all its neighbours together, and so is safe to build on, or -1. */
  readonly safeLot: number;
}

const ABSENT = 0;
const WAITING = 1;
const FOUND = 2;
/** A lot with more corridors than this is too seldom safe to be worth trying. */
const FEW_CORRIDORS = 2;

/** Splits lots into zones, which can be solved apart. */
export class Zoning {
  readonly #park: Park;
  /** All `ABSENT` between calls. */
  readonly #states: Uint8Array;
  readonly #degrees: Int32Array;
  readonly #byDegree = (a: number, b: number): number => this.#degrees[a] - this.#degrees[b];

  constructor(park: Park) {
    this.#park = park;
    this.#states = new Uint8Array(park.capacities.length);
    this.#degrees = new Int32Array(park.capacities.length);
  }

  /** The smallest zone first. */
  split(lots: readonly number[]): Zone[] {
    const states = this.#states;
    const zones: Zone[] = [];
    for (let i = 0; i < lots.length; i++) states[lots[i]] = WAITING;
    for (let i = 0; i < lots.length; i++) {
      if (states[lots[i]] === WAITING) zones.push(this.#zoneAround(lots[i]));
    }
    states.fill(ABSENT);
    return zones.sort((a, b) => a.lots.length - b.lots.length);
  }

  #zoneAround(first: number): Zone {
    const lots = [first];
    this.#states[first] = FOUND;
    for (let i = 0; i < lots.length; i++) this.#visit(lots[i], lots);
    lots.sort(this.#byDegree);
    return { lots, safeLot: this.#safeLotAmong(lots) };
  }

  /** Counts the lot's neighbours, and adds the new ones to those found. */
  #visit(lot: number, found: number[]): void {
    const neighbours = this.#park.neighbours[lot];
    const states = this.#states;
    let degree = 0;
    for (let i = 0, count = neighbours.length; i < count; i++) {
      const neighbour = neighbours[i];
      const state = states[neighbour];
      if (state === ABSENT) continue;
      degree++;
      if (state === FOUND) continue;
      states[neighbour] = FOUND;
      found.push(neighbour);
    }
    this.#degrees[lot] = degree;
  }

  #safeLotAmong(lots: readonly number[]): number {
    const { capacities, neighbours } = this.#park;
    for (let i = 0; i < lots.length && this.#degrees[lots[i]] <= FEW_CORRIDORS; i++) {
      const around = neighbours[lots[i]];
      let lead = capacities[lots[i]];
      for (let j = 0; j < around.length; j++) {
        if (this.#states[around[j]] !== ABSENT) lead -= capacities[around[j]];
      }
      if (lead >= 0) return lots[i];
    }
    return -1;
  }
}
