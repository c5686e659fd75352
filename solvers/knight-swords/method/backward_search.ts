import type { Country } from "./country.ts";
import { Flood } from "./flood.ts";
import { beforeGaining, highBits, LOW_BITS } from "./masks.ts";

/**
 * Finds the masks that are enough at each city: with them the knight can still gain the other
 * swords and reach the last city. The search is logged, so that it can be wound back as days pass.
 */
export class BackwardSearch {
  readonly #country: Country;
  readonly #highBits: number;
  readonly #flood: Flood;
  /** Where each day's part of the log ends. */
  readonly #dayEnds: Int32Array;
  #daysLeft = 0;
  /** The masks that are worth trying, by cell less the bits of `#newerSwords`. */
  readonly #allowed: Int32Array;
  #newerSwords = 0;

  constructor(country: Country, mostSwords: number) {
    const rows = country.cities + 1;
    this.#country = country;
    this.#highBits = highBits(mostSwords);
    // The log has room for every mask to arrive alone. What is never written takes no memory.
    this.#flood = new Flood(rows << this.#highBits, rows << mostSwords);
    this.#dayEnds = new Int32Array(country.days + 1);
    this.#allowed = new Int32Array(rows << this.#highBits).fill(-1);
  }

  /** The masks that are enough in each cell, with the days now left. */
  get enough(): Int32Array {
    return this.#flood.reached;
  }

  isEnough(city: number, mask: number): boolean {
    return (this.enough[city << this.#highBits | mask >> LOW_BITS] >> (mask & 31) & 1) === 1;
  }

  /**
   * Keeps later runs to the masks that walks hold of the first `swords` swords, since a walk that
   * gains more is one of those. The swords must fill a word.
   */
  restrictTo(held: Int32Array, swords: number): void {
    this.#allowed.set(held);
    this.#newerSwords = (1 << this.#highBits) - (1 << highBits(swords));
  }

  /** Searches anew, for the first `swords` swords and with all the days left. */
  run(swords: number): void {
    const { cities, days } = this.#country;
    const all = (1 << swords) - 1;
    this.#flood.reached.fill(0);
    this.#flood.add(cities << this.#highBits | all >> LOW_BITS, 1 << (all & 31));
    for (let day = 0, start = 0;; day++) {
      this.#daysLeft = day;
      const end = this.#dayEnds[day] = this.#flood.endDay(start);
      if (end === start || day === days) return;
      this.#stepBack(start, end, days - day - 1);
      start = end;
    }
  }

  /** Forgets the masks that need more than `daysLeft` days. */
  windBack(daysLeft: number): void {
    if (daysLeft >= this.#daysLeft) return;
    const { reached, log } = this.#flood;
    const end = this.#dayEnds[this.#daysLeft];
    for (let at = this.#dayEnds[daysLeft]; at < end; at += 2) reached[log[at]] ^= log[at + 1];
    this.#daysLeft = daysLeft;
  }

  /** The fewest days in which the knight can set out with nothing and finish. */
  fewestDays(): number {
    const { log } = this.#flood;
    const firstCell = 1 << this.#highBits;
    let at = 0;
    while (log[at] !== firstCell || (log[at + 1] & 1) === 0) at += 2;
    return this.#dayEnds.findIndex((end) => end > at);
  }

  /** Moves a stretch of the log one road back, to cities within `daysBefore` of the first. */
  #stepBack(start: number, end: number, daysBefore: number): void {
    const { adjacency: { starts, targets, edges }, daysFromStart, gains } = this.#country;
    const { log } = this.#flood;
    const shift = this.#highBits;
    for (let at = start; at < end; at += 2) {
      const city = log[at] >> shift;
      const word = log[at] - (city << shift);
      const masks = log[at + 1];
      for (let arc = starts[city], last = starts[city + 1]; arc < last; arc++) {
        const gain = gains[edges[arc]];
        const previous = targets[arc];
        if (daysFromStart[previous] > daysBefore) continue;
        if (gain === 0) this.#add(previous << shift | word, masks);
        else if (gain > 0) this.#undoGain(previous << shift | word, masks, gain);
      }
    }
  }

  /** Adds the masks from which a road's gain leads to these, whose word is that of `cell`. */
  #undoGain(cell: number, masks: number, gain: number): void {
    const high = gain >> LOW_BITS;
    if ((cell & high) !== high) return;
    const before = beforeGaining(masks, gain);
    let lacking = 0;
    do {
      this.#add(cell ^ lacking, before);
      lacking = lacking - high & high;
    } while (lacking !== 0);
  }

  #add(cell: number, masks: number): void {
    this.#flood.add(cell, masks & this.#allowed[cell & ~this.#newerSwords]);
  }
}
