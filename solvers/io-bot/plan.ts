import { checkedInstance } from "../_kit/solver.ts";
import type { IoBotInstance } from "./format.ts";
import { type Direction, solver, solveSide } from "./solve.ts";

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

export type Trip = IoBotSolution["trips"][number];

export function plan(instance: IoBotInstance, power: number): IoBotSolution {
  return { power, trips: [...tripsOnSide(instance, -1), ...tripsOnSide(instance, 1)] };
}

/** Walks the table back from the farthest ball, finding which choice gave each entry. */
function* tripsOnSide(instance: IoBotInstance, direction: Direction): Generator<Trip> {
  const { balls, least } = solveSide(instance, direction);
  const trip = (far: number, near?: number): Trip => {
    const changesShape = near !== undefined && balls[near] % 2 === balls[far] % 2;
    return {
      far: direction * (balls[far] >>> 1),
      near: near === undefined ? null : direction * (balls[near] >>> 1),
      changesShape,
      power: (balls[far] & ~1) + (changesShape ? instance.changeCost : 0),
    };
  };

  for (let left = balls.length; left > 0;) {
    const alone = trip(left - 1);
    const withNeighbour = left > 1 ? trip(left - 1, left - 2) : undefined;
    if (withNeighbour && least[left] === least[left - 2] + withNeighbour.power) {
      yield withNeighbour;
      left -= 2;
    } else if (least[left] === least[left - 1] + alone.power) {
      yield alone;
      left--;
    } else {
      const [paid, carried] = blockEndingAt(balls, left - 1);
      yield* paid.map((far, index) => trip(far, carried[index]));
      left -= 2 * paid.length;
    }
  }
}

/** A balanced block's balls, farthest first: those shaped like its last, and the others. */
function blockEndingAt(balls: Uint32Array, last: number): [paid: number[], carried: number[]] {
  const paid = [last];
  const carried: number[] = [];
  for (let ball = last - 1; carried.length < paid.length; ball--) {
    (balls[ball] % 2 === balls[last] % 2 ? paid : carried).push(ball);
  }
  return [paid, carried];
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
  return plan(checked, solver.solve(checked));
}
