import { CLOSED, type Country } from "./country.ts";
import { daysFrom, NEVER } from "./distance.ts";
import { DoubtfulRoads } from "./doubtful_roads.ts";

/**
 * The cities at which a walk's mask can change, and its two ends. Stop 0 is the first city and
 * stop 1 the last. After them, stops `s` and `s ^ 1` are the ends of a road with a gain.
 */
interface Stops {
  readonly gains: readonly number[];
  /** The fewest days from each stop to each city, and to each stop. */
  readonly toCity: readonly Int32Array[];
  readonly toStop: readonly Int32Array[];
}

/** Where few roads have a gain, a walk is a short list of stops joined by shortest ways. */
export class StopSearch {
  readonly #country: Country;
  readonly #daysFromCity = new Map<number, Int32Array>();

  constructor(country: Country) {
    this.#country = country;
  }

  /** Closes the roads that lie on no walk that gains the first `swords` swords in time. */
  closeUselessRoads(swords: number, roadsWithGain: readonly number[]): void {
    const { days, gains } = this.#country;
    const stops = this.#stopsAt(roadsWithGain);
    const before = daysByMask(stops, 0, swords);
    const after = daysByMask(stops, 1, swords);
    const doubtful = new DoubtfulRoads(this.#country);
    stops.toStop.forEach((toStop, a) => {
      for (let b = 0; b <= a; b++) {
        // These days are free for going from one stop to the other by any way.
        const free = days - daysAround(before, after, a, b, 0);
        if (free >= toStop[b]) doubtful.clearWithin(stops.toCity[a], stops.toCity[b], free);
      }
    });
    doubtful.close();
    roadsWithGain.forEach((road, index) => {
      const end = 2 * index + 2;
      const gain = stops.gains[end];
      gains[road] = daysAround(before, after, end, end ^ 1, gain) < days ? gain : CLOSED;
    });
  }

  #stopsAt(roads: readonly number[]): Stops {
    const { cities, from, to, gains, adjacency } = this.#country;
    const places = [1, cities, ...roads.flatMap((road) => [from[road], to[road]])];
    const toCity = places.map((city) => {
      if (!this.#daysFromCity.has(city)) this.#daysFromCity.set(city, daysFrom(adjacency, city));
      return this.#daysFromCity.get(city)!;
    });
    return {
      gains: [0, 0, ...roads.flatMap((road) => [gains[road], gains[road]])],
      toCity,
      toStop: toCity.map((days) => Int32Array.from(places, (city) => days[city])),
    };
  }
}

/** For each stop and mask, the fewest days from stop `source` to it that gain at least the mask. */
function daysByMask({ gains, toStop }: Stops, source: number, swords: number): Int32Array[] {
  const table = gains.map((_, stop) => {
    const byMask = new Int32Array(1 << swords).fill(NEVER);
    byMask[0] = toStop[source][stop];
    return byMask;
  });
  for (let mask = 1; mask < 1 << swords; mask++) {
    for (let stop = 2; stop < gains.length; stop++) {
      const arrival = table[stop ^ 1][mask & ~gains[stop]] + 1;
      if (arrival < table[stop][mask]) goOn(table, mask, arrival, toStop[stop]);
    }
  }
  return table;
}

function goOn(table: Int32Array[], mask: number, day: number, toStop: Int32Array): void {
  for (let stop = 0; stop < table.length; stop++) {
    table[stop][mask] = Math.min(table[stop][mask], day + toStop[stop]);
  }
}

/** The fewest days of a whole walk outside a stretch between two stops, which gains `gain`. */
function daysAround(
  before: Int32Array[],
  after: Int32Array[],
  a: number,
  b: number,
  gain: number,
): number {
  return Math.min(bestSplit(before[a], after[b], gain), bestSplit(before[b], after[a], gain));
}

function bestSplit(before: Int32Array, after: Int32Array, gain: number): number {
  const wanted = before.length - 1 & ~gain;
  let best = NEVER;
  for (let mask = 0; mask < before.length; mask++) {
    best = Math.min(best, before[mask] + after[wanted & ~mask]);
  }
  return best;
}
