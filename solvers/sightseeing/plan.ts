import { checkedInstance } from "../_kit/solver.ts";
import type { SightseeingInstance } from "./format.ts";
import { type Town, townOf } from "./method/town.ts";
import { solver, toursOf } from "./solve.ts";

/**
 * A tour of the largest profit.
 *
 * @example
 * ```ts
 * import { type SightseeingSolution, solveSightseeing } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance = { satisfactions: [5, 6], start: 2, goal: 1, from: [1], to: [2], fees: [3] };
 * const solution: SightseeingSolution = solveSightseeing(instance);
 * assertEquals(solution, { profit: 8, satisfaction: 11, fees: 3, walk: [2, 1], roads: [1] });
 * ```
 */
export interface SightseeingSolution {
  /** The satisfaction less the fees. */
  readonly profit: number;
  /** The satisfaction of the spots seen, each counted once. */
  readonly satisfaction: number;
  /** The fees paid in all. */
  readonly fees: number;
  /** The spots passed, from the start to the goal. */
  readonly walk: readonly number[];
  /** The number, from 1, of the road taken at each step. */
  readonly roads: readonly number[];
}

export function plan(instance: SightseeingInstance): SightseeingSolution {
  const town = townOf(instance);
  const { profit, order } = bestOrder(town);
  const walk = [instance.start];
  for (const spot of [...order, instance.goal - 1]) {
    const way = town.ways.path(walk[walk.length - 1] - 1, spot);
    walk.push(...way.slice(1).map((passed) => passed + 1));
  }
  const roads = walk.slice(1).map((spot, step) => cheapestRoad(instance, walk[step], spot));
  const fees = roads.reduce((sum, road) => sum + instance.fees[road - 1], 0);
  return { profit, satisfaction: profit + fees, fees, walk, roads };
}

/** The spots of the best tour's sights, traced back from the goal. */
function bestOrder(town: Town): { profit: number; order: number[] } {
  const { rows, profits, bestSet, bestProfit } = toursOf(town);
  const order: number[] = [];
  for (let set = bestSet, profit = bestProfit, gains = town.endings; set !== 0;) {
    const members = [...town.spots.keys()].filter((sight) => set >> sight & 1);
    const row = profits.subarray(rows[set], rows[set + 1]);
    const last = members.find((sight, rank) => row[rank] + gains[sight] === profit)!;
    order.unshift(town.spots[last]);
    profit -= gains[last];
    gains = town.gains[last];
    set ^= 1 << last;
  }
  return { profit: bestProfit, order };
}

function cheapestRoad({ from, to, fees }: SightseeingInstance, a: number, b: number): number {
  let best = -1;
  for (let road = 0; road < from.length; road++) {
    const joins = from[road] === a && to[road] === b || from[road] === b && to[road] === a;
    if (joins && (best < 0 || fees[road] < fees[best])) best = road;
  }
  return best + 1;
}

/**
 * Finds the tour with the most satisfaction less fees (AtCoder Weekday Contest 0016 E, Optimal
 * Route for a Sightseeing Tour).
 *
 * @example
 * ```ts
 * import { solveSightseeing } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { walk } = solveSightseeing({
 *   satisfactions: [1, 1, 9],
 *   start: 1,
 *   goal: 2,
 *   from: [1, 2],
 *   to: [2, 3],
 *   fees: [1, 4],
 * });
 * assertEquals(walk, [1, 2, 3, 2]);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits, or the goal is the start or
 * cannot be reached.
 */
export function solveSightseeing(instance: SightseeingInstance): SightseeingSolution {
  return plan(checkedInstance(solver, instance));
}
