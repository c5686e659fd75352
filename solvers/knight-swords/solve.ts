// Fix the swords one at a time: the next gets the best offer on any walk that gains the values
// fixed so far within d days. Two things are kept, and a value is settled when they meet.
//   - The open roads include every road of such a walk, so their best offer cannot be beaten.
//   - One walk that takes a road with that offer, and gains the fixed values, shows it can be had.
// A tour that gains them all is kept for as long as a detour can fit the next best road into it.
// Where none can, timetables by city and set of swords give a walk over that road, for the swords
// that they require. If it misses another, that one is required too, which closes more roads. Each
// sword is required at most once, so there are 2^k searches at most. O(2^k · (n + m + d)).
import type { ExactSolver } from "../_kit/solver.ts";
import { type Forging, type KnightSwordsInstance, read, write, writeAnswer } from "./format.ts";
import { countryOf, NEVER } from "./method/country.ts";
import { Timetables } from "./method/timetables.ts";
import { Tour } from "./method/tour.ts";

export const solver: ExactSolver<KnightSwordsInstance, Forging> = {
  read,
  write,
  solve,
  writeAnswer,
};

/** A sword whose value is settled, and the days that it added to the tour. */
interface Fixed {
  readonly offered: ArrayLike<number>;
  readonly value: number;
  readonly detour: number;
}

/** The lexicographically largest values that the swords can have on arrival. */
export function solve(instance: KnightSwordsInstance, forPlan = false): Forging {
  const { offers } = instance;
  const isOpen = roadsWithinReach(instance);
  const fixed: Fixed[] = [];
  let tour: Tour | undefined = new Tour(instance);
  let timetables: Timetables | undefined;
  let walk: number[] = [];
  for (let required = 0; fixed.length < offers.length;) {
    const offered = offers[fixed.length];
    const best = bestRoads(offered, isOpen);
    const detour = tour?.tryToTake(best);
    if (detour === undefined) {
      timetables ??= new Timetables(instance, isOpen);
      walk = timetables.walkOver(best[0]);
      const missed = hardestMissed(fixed, walk);
      if (missed) {
        const isLast = ++required === offers.length - 1;
        timetables.require(roadsOffering(missed), isLast ? best : []);
        continue;
      }
      tour = undefined;
    }
    fixed.push({ offered, value: offered[best[0]], detour: detour ?? NEVER });
  }
  return { values: fixed.map(({ value }) => value), roads: forPlan && tour ? tour.roads() : walk };
}

/** Of the swords that a walk misses, the one with the longest detour, which should close most. */
function hardestMissed(fixed: readonly Fixed[], walk: readonly number[]): Fixed | undefined {
  return fixed.filter(({ offered, value }) => !walk.some((road) => offered[road] === value))
    .sort((a, b) => b.detour - a.detour)[0];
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

function roadsOffering({ offered, value }: Fixed): number[] {
  const roads: number[] = [];
  for (let road = 0; road < offered.length; road++) if (offered[road] === value) roads.push(road);
  return roads;
}
