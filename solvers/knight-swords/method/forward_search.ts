import { BackwardSearch } from "./backward_search.ts";
import { CLOSED, type Country } from "./country.ts";
import { Flood } from "./flood.ts";
import { afterGaining, highBits, LOW_BITS } from "./masks.ts";

/** Follows every walk from city 1 for as long as its mask is enough to finish in time. */
export class ForwardSearch {
  readonly #country: Country;
  readonly #highBits: number;
  readonly #backward: BackwardSearch;
  readonly #flood: Flood;
  /** The gains of the roads taken so far; the others are closed. */
  readonly #taken: Int32Array;

  constructor(country: Country, mostSwords: number) {
    this.#country = country;
    this.#highBits = highBits(mostSwords);
    const cells = country.cities + 1 << this.#highBits;
    this.#backward = new BackwardSearch(country, mostSwords);
    this.#flood = new Flood(cells, cells);
    this.#taken = new Int32Array(country.gains.length);
  }

  /** Closes the roads that lie on no walk that gains the first `swords` swords in time. */
  closeUselessRoads(swords: number): void {
    this.#backward.run(swords);
    this.#run();
    this.#country.gains.set(this.#taken);
    if (swords >= LOW_BITS) this.#backward.restrictTo(this.#flood.reached, swords);
  }

  #run(): void {
    this.#taken.fill(CLOSED);
    this.#flood.reached.fill(0);
    this.#flood.add(1 << this.#highBits, 1);
    for (let daysLeft = this.#country.days;; daysLeft--) {
      const end = this.#flood.endDay(0);
      if (end === 0 || daysLeft === 0) return;
      this.#backward.windBack(daysLeft - 1);
      this.#stepOn(end);
    }
  }

  /** Moves the latest arrivals one road on. */
  #stepOn(end: number): void {
    const { adjacency: { starts, targets, edges }, gains } = this.#country;
    const { enough } = this.#backward;
    const flood = this.#flood;
    const shift = this.#highBits;
    for (let at = 0; at < end; at += 2) {
      const city = flood.log[at] >> shift;
      const word = flood.log[at] - (city << shift);
      const masks = flood.log[at + 1];
      for (let arc = starts[city]; arc < starts[city + 1]; arc++) {
        const gain = gains[edges[arc]];
        if (gain < 0) continue;
        const cell = targets[arc] << shift | word | gain >> LOW_BITS;
        const after = afterGaining(masks, gain) & enough[cell];
        if (after === 0) continue;
        this.#taken[edges[arc]] = gain;
        flood.add(cell, after);
      }
    }
  }
}
