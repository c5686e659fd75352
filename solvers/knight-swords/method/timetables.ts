// A mask is a set of required swords, one bit each. `before[mask]` holds the days from city 1 to
// each city that gain at least the mask, and `after[mask]` those from each city on to city n.
//
// Invariant: every entry is the length of a real walk. It is the least one wherever the other
// table's entry for the remaining swords keeps the two within d, and may be "never" elsewhere. A
// further sword only rules out more walks, so it adds rows and changes none.
import type { KnightSwordsInstance } from "../format.ts";
import { Country, countryOf, type RoadList } from "./country.ts";
import { type Crossings, type Row, Wave } from "./wave.ts";

/** Keeps open just the roads that lie on a walk that gains every required sword in time. */
export class Timetables {
  readonly #list: RoadList;
  readonly #days: number;
  readonly #country: Country;
  readonly #isOpen: Uint8Array;
  readonly #wave: Wave;
  readonly #before: Row[];
  readonly #after: Row[];
  /** For each road, the mask of the required values that it offers. */
  readonly #gains: Int32Array;
  #all = 0;

  /** `isOpen` starts as the roads on any walk within the days. */
  constructor(instance: KnightSwordsInstance, isOpen: Uint8Array) {
    this.#list = countryOf(instance).renumbered();
    const country = this.#country = new Country(this.#list);
    this.#days = instance.days;
    this.#isOpen = isOpen;
    const { nowhere } = this.#wave = new Wave(country, instance.days, isOpen);
    const rowFrom = (end: number): Row => {
      const days = country.daysFrom(end);
      return nowhere.map((never, city) => Math.min(never, days[city]));
    };
    this.#before = [rowFrom(1)];
    this.#after = [rowFrom(instance.cities)];
    this.#gains = new Int32Array(isOpen.length);
  }

  /**
   * Requires one more sword, which these roads give. Any road of a walk comes after that sword or
   * before it, so the searches for the new rows take, and open, every road that is still of use.
   * If no more will be required, they may stop once one of the `hoped` roads is open.
   */
  require(roads: readonly number[], hoped: readonly number[]): void {
    const sword = this.#all + 1;
    const all = this.#all += sword;
    for (const road of roads) this.#gains[road] |= sword;
    this.#country.keepOnly(this.#isOpen);
    this.#isOpen.fill(0);
    const byGain = this.#crossingsByGain();
    // A mask is completed on a road with a gain, from a lesser mask, and then carried on.
    const addRow = (table: Row[], mask: number, rest: Row): void => {
      for (const crossings of byGain) {
        if (mask & crossings.gain) this.#wave.cross(crossings, table[mask & ~crossings.gain], rest);
      }
      table[mask] = this.#wave.spread(rest);
    };
    for (let mask = sword; mask <= all && !hoped.some((road) => this.#isOpen[road]); mask++) {
      addRow(this.#before, mask, this.#after[all ^ mask]);
      addRow(this.#after, mask, this.#before[all ^ mask]);
    }
  }

  /** The roads, day by day, of a walk that takes this open road and gains every required sword. */
  walkOver(road: number): number[] {
    const { from, to } = this.#list;
    const wanted = this.#all & ~this.#gains[road];
    for (let mask = 0; mask <= this.#all; mask++) {
      const rest = wanted & ~mask;
      if (Math.max(mask, rest) >= this.#before.length) continue;
      for (const [entry, exit] of [[from[road], to[road]], [to[road], from[road]]]) {
        if (this.#before[mask][entry] + 1 + this.#after[rest][exit] > this.#days) continue;
        return this.#traceBack(this.#before, mask, entry).reverse()
          .concat(road, this.#traceBack(this.#after, rest, exit));
      }
    }
    throw new RangeError(`road ${road + 1} is not open`);
  }

  #crossingsByGain(): Crossings[] {
    const { cities, starts, roads } = this.#country;
    const byGain: Crossings[] = [];
    for (let city = 1; city <= cities; city++) {
      for (let arc = starts[city]; arc < starts[city + 1]; arc++) {
        const gain = this.#gains[roads[arc]];
        if (gain === 0) continue;
        const crossings = byGain[gain] ??= { gain, arcs: [], cities: [] };
        crossings.arcs.push(arc);
        crossings.cities.push(city);
      }
    }
    return Object.values(byGain);
  }

  /** The roads from a city to the table's own end of the walk, each to an entry of fewer days. */
  #traceBack(table: Row[], mask: number, city: number): number[] {
    const { starts, targets, roads } = this.#country;
    const way: number[] = [];
    while (table[mask][city] > 0) {
      let arc = starts[city];
      while (table[mask & ~this.#gains[roads[arc]]][targets[arc]] >= table[mask][city]) arc++;
      way.push(roads[arc]);
      mask &= ~this.#gains[roads[arc]];
      city = targets[arc];
    }
    return way;
  }
}
