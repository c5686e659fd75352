import { type Lazy, LazyList, withArrays } from "../_kit/lazy_list.ts";
import { checkedInstance } from "../_kit/solver.ts";
import type { IoBotInstance } from "./format.ts";
import { type Trip, tripsOn } from "./method/trips.ts";
import { type Haul, solver } from "./solve.ts";

/**
 * The round trips that bring every ball in for the least power.
 *
 * @example
 * ```ts
 * import { type IoBotSolution, solveIoBot } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const solution: IoBotSolution = solveIoBot({ changeCost: 1, stations: [3, 5], shapes: [0, 0] });
 * assertEquals(solution.trips, [{ far: 5, near: 3, changesShape: true, power: 11 }]);
 * ```
 */
export interface IoBotSolution {
  /** The power that all the trips take. */
  readonly power: number;
  /** The trips to the left and then those to the right, each side's longest first. */
  readonly trips: readonly {
    /** The station where the robot takes a ball and turns back. */
    readonly far: number;
    /** The station where it takes a second ball on the way back, or null. */
    readonly near: number | null;
    /** Whether it changes the shape of that second ball. */
    readonly changesShape: boolean;
    /** The power that this trip takes. */
    readonly power: number;
  }[];
}

export type IoBotPlan = Lazy<IoBotSolution, "trips">;

export function plan({ changeCost }: IoBotInstance, { power, sides }: Haul): IoBotPlan {
  const [left, right] = sides.map((side) => tripsOn(side, changeCost));
  const at = (index: number): Trip =>
    index < left.length ? left.at(index) : right.at(index - left.length);
  return { power, trips: new LazyList(left.length + right.length, at) };
}

/**
 * Brings every ball to the warehouse for the least power (Google Code Jam 2022, I, O Bot).
 *
 * @example
 * ```ts
 * import { solveIoBot } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { power } = solveIoBot({
 *   changeCost: 10,
 *   stations: [3, 6, 8, 10, 15],
 *   shapes: [0, 0, 0, 1, 1],
 * });
 * assertEquals(power, 56);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits.
 */
export function solveIoBot(instance: IoBotInstance): IoBotSolution {
  const checked = checkedInstance(solver, instance);
  return withArrays(plan(checked, solver.solve(checked, true)));
}
