// Fix the swords one at a time: the next gets the best offer on any walk that gains the values fixed
// so far within d days. Two things are kept, and a value is settled when they meet.
//   - The open roads include every road of such a walk, so their best offer cannot be beaten.
//   - One walk that takes a road with that offer, and gains the fixed values, shows it can be had.
// While days are plenty, a detour fits that road into the walk so far. After that, timetables by
// city and set of swords give a walk for the swords that they require. If it misses another, that
// one is required too, which closes more roads. O(2^k · (n + m + d)).
import type { ExactSolver } from "../_kit/solver.ts";
import { type Forging, type KnightSwordsInstance, read, write, writeAnswer } from "./format.ts";
import { countryOf } from "./method/country.ts";
import { Timetables } from "./method/timetables.ts";
import { Tour } from "./method/tour.ts";

export const solver: ExactSolver<KnightSwordsInstance, Forging> = {
  read,
  write,
  solve,
  writeAnswer,
};

/** The lexicographically largest values that the swords can have on arrival. */
export function solve(instance: KnightSwordsInstance, forPlan = false): Forging {
  const { offers } = instance;
  const isOpen = roadsWithinReach(instance);
  const values: number[] = [];

  const tour = new Tour(instance);
  for (const offered of offers) {
    const roads = bestRoads(offered, isOpen);
    if (!tour.tryToTake(roads)) break;
    values.push(offered[roads[0]]);
  }
  if (values.length === offers.length) return { values, roads: forPlan ? tour.roads() : [] };

  const timetables = new Timetables(instance, isOpen);
  for (let required = 0;;) {
    const offered = offers[values.length];
    const best = bestRoads(offered, isOpen);
    const roads = timetables.walkOver(best[0]);
    const missed = values.findIndex((value, sword) =>
      !roads.some((road) => offers[sword][road] === value)
    );
    if (missed < 0) values.push(offered[best[0]]);
    if (values.length === offers.length) return { values, roads };
    if (missed < 0) continue;
    const isLast = ++required === offers.length - 1;
    timetables.require(roadsOffering(values[missed], offers[missed]), isLast ? best : []);
  }
}

/** A 1 for each road that lies on some walk within the days. */
function roadsWithinReach(instance: KnightSwordsInstance): Uint8Array {
  const { cities, days, from, to } = instance;
  const before = countryOf(instance).daysFrom(1);
  const after = countryOf(instance).daysFrom(cities);
  const isOpen = new Uint8Array(from.length);
  for (let road = 0; road < from.length; road++) {
    const u = from[road];
    const v = to[road];
    isOpen[road] = +(Math.min(before[u] + after[v], before[v] + after[u]) < days);
  }
  return isOpen;
}

/** The open roads that tie for the best offer. */
function bestRoads(offers: ArrayLike<number>, isOpen: Uint8Array): number[] {
  const roads: number[] = [];
  let best = 0;
  for (let road = 0; road < isOpen.length; road++) {
    if (offers[road] < best || isOpen[road] === 0) continue;
    if (offers[road] > best) roads.length = 0;
    best = offers[road];
    roads.push(road);
  }
  return roads;
}

function roadsOffering(value: number, offers: ArrayLike<number>): number[] {
  const roads: number[] = [];
  for (let road = 0; road < offers.length; road++) if (offers[road] === value) roads.push(road);
  return roads;
}
