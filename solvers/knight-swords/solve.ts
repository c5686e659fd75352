// Fix the swords one at a time. With some values fixed, each road offers a mask of them, and a walk
// must gain them all. The next sword gets the best offer on any road of any such walk. Searches
// over (place, mask) from both ends find those roads, and the others stay closed. Where few roads
// have a gain, the places are only their ends; otherwise they are all the cities, and the searches
// move 32 masks in a word. O(2^k · (n + m) + k · d).
import type { ExactSolver } from "../_kit/solver.ts";
import { type KnightSwordsInstance, read, type Values, write, writeAnswer } from "./format.ts";
import { CLOSED, type Country, countryOf, fixSword, roadsWithGain } from "./method/country.ts";
import { daysFrom, NEVER } from "./method/distance.ts";
import { ForwardSearch } from "./method/forward_search.ts";
import { StopSearch } from "./method/stop_search.ts";

export const solver: ExactSolver<KnightSwordsInstance, Values> = {
  read,
  write,
  solve,
  writeAnswer,
};

/** The search by stops takes time for each pair of them. With more, the other one is quicker. */
const MOST_STOPS = 64;

/** The lexicographically largest values that the swords can have on arrival. */
export function solve(instance: KnightSwordsInstance): Values {
  const country = countryOf(instance);
  const detours = closeFarRoads(country);
  let spareDays = instance.days - country.daysFromStart[instance.cities];
  const closeUselessRoads = roadCloser(country, instance.offers.length - 1);
  return instance.offers.map((offers, sword) => {
    let road = bestOpenRoad(country.gains, offers, detours);
    // While the spare days pay for a separate trip to each best road, there is nothing to search.
    spareDays -= detours[road];
    if (spareDays < 0 && sword > 0) {
      closeUselessRoads(sword);
      road = bestOpenRoad(country.gains, offers, detours);
    }
    fixSword(country, sword, offers, offers[road]);
    return offers[road];
  });
}

/** Closes the roads on no walk that gains so many swords, with whichever search is quicker. */
function roadCloser(country: Country, mostSwords: number): (swords: number) => void {
  const byStops = new StopSearch(country);
  let byCities: ForwardSearch | undefined;
  return (swords) => {
    const roads = roadsWithGain(country);
    const stops = 2 * roads.length + 2;
    if (stops <= MOST_STOPS && stops * stops <= country.gains.length) {
      return byStops.closeUselessRoads(swords, roads);
    }
    byCities ??= new ForwardSearch(country, mostSwords);
    byCities.closeUselessRoads(swords);
  };
}

/**
 * Closes the roads too far away for any walk. Returns, for the others, the days that it takes to go
 * over each and back from the first city or the last.
 */
function closeFarRoads(country: Country): Int32Array {
  const { cities, days, from, to, adjacency, daysFromStart: before, gains } = country;
  const after = daysFrom(adjacency, cities);
  const detours = new Int32Array(gains.length);
  for (let road = 0; road < gains.length; road++) {
    const u = from[road];
    const v = to[road];
    gains[road] = Math.min(before[u] + after[v], before[v] + after[u]) < days ? 0 : CLOSED;
    detours[road] = 2 * (Math.min(before[u], before[v], after[u], after[v]) + 1);
  }
  return detours;
}

/** Of the open roads with the best offer, the one with the shortest detour. */
function bestOpenRoad(gains: Int32Array, offers: ArrayLike<number>, detours: Int32Array): number {
  let best = 0;
  let bestOffer = -1;
  let bestDetour = NEVER;
  for (let road = 0; road < gains.length; road++) {
    const offer = offers[road];
    if (offer < bestOffer || gains[road] < 0) continue;
    if (offer === bestOffer && detours[road] >= bestDetour) continue;
    best = road;
    bestOffer = offer;
    bestDetour = detours[road];
  }
  return best;
}
