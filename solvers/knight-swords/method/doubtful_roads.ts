import { CLOSED, type Country } from "./country.ts";

/** The open roads that are not yet known to lie on a walk. */
export class DoubtfulRoads {
  readonly #country: Country;
  readonly #roads: Int32Array;
  #count = 0;

  constructor(country: Country) {
    const { gains } = this.#country = country;
    const roads = this.#roads = new Int32Array(gains.length);
    for (let road = 0; road < gains.length; road++) {
      roads[this.#count] = road;
      this.#count += +(gains[road] >= 0);
    }
  }

  /** Clears the roads on a way of at most `days` between two cities, given the days from each. */
  clearWithin(fromA: Int32Array, fromB: Int32Array, days: number): void {
    const { from, to } = this.#country;
    const roads = this.#roads;
    let kept = 0;
    for (let at = 0; at < this.#count; at++) {
      const road = roads[kept] = roads[at];
      const u = from[road];
      const v = to[road];
      kept += +(Math.min(fromA[u] + fromB[v], fromA[v] + fromB[u]) >= days);
    }
    this.#count = kept;
  }

  /** Closes the roads still in doubt. */
  close(): void {
    for (let at = 0; at < this.#count; at++) this.#country.gains[this.#roads[at]] = CLOSED;
  }
}
