import { checkedInstance } from "../_kit/solver.ts";
import {
  type ContestSitesInstance,
  IMPOSSIBLE,
  MAIN_SITE,
  SECOND_SITE,
  type Total,
} from "./format.ts";
import { type Distances, distancesOf, NO_WAY } from "./method/distance.ts";
import { seatToll, solver } from "./solve.ts";

/**
 * Who travels to which site and by which roads, or why not everyone can.
 *
 * @example
 * ```ts
 * import { type ContestSitesSolution, solveContestSites } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance = { seats: 2, competitors: [0, 3], from: [1], to: [2], lengths: [7] };
 * const solution: ContestSitesSolution = solveContestSites(instance);
 * assertEquals([solution.possible, solution.needSeats], [false, 3]);
 * ```
 */
export interface ContestSitesSolution {
  /** Whether everyone can attend. */
  readonly possible: boolean;
  /** The kilometres that all travel together; null if it is not possible. */
  readonly distance: bigint | null;
  /** By rising town: `competitors` go from `town` to the `site` in town 1 or 2, `distance` each. */
  readonly groups: readonly {
    readonly town: number;
    readonly site: number;
    readonly competitors: number;
    readonly distance: number;
  }[];
  /** For each town, the first road of a shortest way to the main site, or null if there is none. */
  readonly roadsToMain: readonly (number | null)[];
  /** The same for the second site. */
  readonly roadsToSecond: readonly (number | null)[];
  /** The towns with competitors who can reach neither site. */
  readonly stranded: readonly number[];
  /** How many competitors can reach the second site only. */
  readonly needSeats: number;
}

export function plan(instance: ContestSitesInstance, total: Total): ContestSitesSolution {
  const { competitors } = instance;
  const distances = distancesOf(instance);
  const { toMain, toSecond } = distances;
  const possible = total !== IMPOSSIBLE;
  const stranded: number[] = [];
  let needSeats = 0;
  for (let index = 0; index < competitors.length; index++) {
    if (competitors[index] === 0 || toMain[index] !== NO_WAY) continue;
    if (toSecond[index] === NO_WAY) stranded.push(index + 1);
    else needSeats += competitors[index];
  }
  return {
    possible,
    distance: possible ? total : null,
    groups: possible ? groupsOf(instance, distances) : [],
    roadsToMain: firstRoads(instance, toMain),
    roadsToSecond: firstRoads(instance, toSecond),
    stranded,
    needSeats,
  };
}

function groupsOf(
  instance: ContestSitesInstance,
  distances: Distances,
): ContestSitesSolution["groups"] {
  const { toMain, toSecond } = distances;
  return seatsByTown(instance, distances).flatMap((seated, index) => {
    const [town, others] = [index + 1, instance.competitors[index] - seated];
    return [
      { town, site: MAIN_SITE, competitors: others, distance: toMain[index] },
      { town, site: SECOND_SITE, competitors: seated, distance: toSecond[index] },
    ].filter(({ competitors }) => competitors > 0);
  });
}

/** All who save more than the toll have a seat. Those who save just that much share the rest. */
function seatsByTown(instance: ContestSitesInstance, distances: Distances): number[] {
  const { competitors } = instance;
  const toll = seatToll(instance, distances);
  const saving = (index: number): number => distances.toMain[index] - distances.toSecond[index];
  const seated = Array.from(competitors, (count, index) => saving(index) > toll ? count : 0);
  let free = toll === 0 ? 0 : seated.reduce((rest, count) => rest - count, instance.seats);
  for (let index = 0; free > 0; index++) {
    if (saving(index) === toll) free -= seated[index] = Math.min(competitors[index], free);
  }
  return seated;
}

function firstRoads(instance: ContestSitesInstance, distances: Int32Array): (number | null)[] {
  const { from, to, lengths } = instance;
  const roads = new Array<number | null>(distances.length).fill(null);
  for (let road = 0; road < from.length; road++) {
    const isShortest = distances[from[road] - 1] === lengths[road] + distances[to[road] - 1];
    if (isShortest) roads[from[road] - 1] ??= road + 1;
  }
  return roads;
}

/**
 * Sends competitors to two contest sites with the least total travel (Woburn Challenge 2015-16,
 * Contest Sites).
 *
 * @example
 * ```ts
 * import { solveContestSites } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { groups } = solveContestSites({
 *   seats: 4,
 *   competitors: [0, 0, 5],
 *   from: [3, 3],
 *   to: [1, 2],
 *   lengths: [9, 2],
 * });
 * assertEquals(groups, [
 *   { town: 3, site: 1, competitors: 1, distance: 9 },
 *   { town: 3, site: 2, competitors: 4, distance: 2 },
 * ]);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits.
 */
export function solveContestSites(instance: ContestSitesInstance): ContestSitesSolution {
  const checked = checkedInstance(solver, instance);
  return plan(checked, solver.solve(checked));
}
