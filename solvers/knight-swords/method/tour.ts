import type { KnightSwordsInstance } from "../format.ts";
import { type Country, countryOf, NEVER } from "./country.ts";

/** A shortest way between two cities. */
interface Leg {
  readonly start: number;
  readonly end: number;
}

/** One walk within the days: legs from city 1 to city n, with an errand's road between each two. */
export class Tour {
  readonly #instance: KnightSwordsInstance;
  readonly #country: Country;
  readonly #legs: Leg[];
  readonly #errands: number[] = [];
  #spareDays: number;

  constructor(instance: KnightSwordsInstance) {
    this.#instance = instance;
    this.#country = countryOf(instance);
    this.#legs = [{ start: 1, end: instance.cities }];
    this.#spareDays = instance.days - this.#country.daysFrom(1)[instance.cities];
  }

  /** Takes in whichever of these roads adds the fewest days, if it can, and returns those days. */
  tryToTake(roads: readonly number[]): number | undefined {
    const { from, to } = this.#instance;
    let best = { extra: NEVER, index: 0, road: 0, entry: 0 };
    this.#legs.forEach(({ start, end }, index) => {
      const before = this.#country.daysFrom(start);
      const after = this.#country.daysFrom(end);
      for (let i = 0; i < roads.length && best.extra > 0; i++) {
        const road = roads[i];
        const forwards = before[from[road]] + after[to[road]];
        const backwards = before[to[road]] + after[from[road]];
        const extra = Math.min(forwards, backwards) + 1 - before[end];
        if (extra >= best.extra) continue;
        best = { extra, index, road, entry: forwards < backwards ? from[road] : to[road] };
      }
    });
    const { extra, index, road, entry } = best;
    if (extra > this.#spareDays) return undefined;
    const { start, end } = this.#legs[index];
    this.#legs.splice(index, 1, { start, end: entry }, {
      start: from[road] + to[road] - entry,
      end,
    });
    this.#errands.splice(index, 0, road);
    this.#spareDays -= extra;
    return extra;
  }

  /** The road that it takes each day. */
  roads(): number[] {
    return this.#legs.flatMap(({ start, end }, index) =>
      this.#country.wayTo(end, start).concat(this.#errands[index] ?? [])
    );
  }
}
