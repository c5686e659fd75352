// No trip gains by passing the warehouse, so its two sides are solved apart. On one side, take the
// balls nearest first. The farthest so far goes alone, or with its neighbour after a change of
// shape, or it ends the shortest block that holds as many 0s as 1s. In such a block every ball of
// its shape pairs with a nearer one of the other, so only the former are paid for. O(N) with a radix
// sort. The power stays within 2·10^9 a ball, so doubles hold it exactly.
import { sortKeys } from "../_algorithms/radix_sort.ts";
import { ReusableArray } from "../_algorithms/reusable_array.ts";
import type { ExactSolver } from "../_kit/solver.ts";
import { type IoBotInstance, read, write, writeAnswer } from "./format.ts";

export const solver: ExactSolver<IoBotInstance, Haul> = { read, write, solve, writeAnswer };

/** The least power, and for a plan the tables of the left and the right side. */
export interface Haul {
  readonly power: number;
  readonly sides: readonly Side[];
}

export interface Side {
  /** -1 for the left side, 1 for the right. */
  readonly direction: number;
  /** Nearest first. Each ball is its round trip, which is even, plus its shape. */
  readonly balls: Uint32Array;
  /** The least power for the nearest 0, 1, 2, … balls. */
  readonly least: Float64Array;
}

const memory = {
  unsorted: new ReusableArray(Uint32Array),
  balls: new ReusableArray(Uint32Array),
  least: new ReusableArray(Float64Array),
  beforeBlock: new ReusableArray(Float64Array),
};

function solve(instance: IoBotInstance, forPlan = false): Haul {
  let power = 0;
  const sides: Side[] = [];
  for (const direction of [-1, 1]) {
    const { balls, least } = solveSide(instance, direction);
    power += least[balls.length];
    if (forPlan) sides.push({ direction, balls: balls.slice(), least: least.slice() });
  }
  return { power, sides };
}

/** The arrays are reused for the next side. */
function solveSide(instance: IoBotInstance, direction: number): Side {
  const unsorted = memory.unsorted.take(instance.stations.length);
  const count = gatherBalls(instance.stations, instance.shapes, direction, unsorted);
  const balls = memory.balls.take(count);
  sortKeys(unsorted.subarray(0, count), balls);
  const least = memory.least.take(count + 1);
  fillLeast(balls, instance.changeCost, memory.beforeBlock.take(2 * count + 1), least);
  return { direction, balls, least };
}

function gatherBalls(
  stations: ArrayLike<number>,
  shapes: ArrayLike<number>,
  direction: number,
  balls: Uint32Array,
): number {
  let count = 0;
  for (let ball = 0; ball < balls.length; ball++) {
    const distance = stations[ball] * direction;
    // The other side's balls are overwritten: a branch on a random sign slows a whole run by a third.
    balls[count] = (distance << 1) | shapes[ball];
    count += +(distance > 0);
  }
  return count;
}

/**
 * A block opens where the balance of 1s over 0s leaves a value, and closes, with a ball of the other
 * shape, where it comes back. `beforeBlock` keeps for each balance the least power at the opening,
 * less the round trips that the closing shape had by then.
 */
function fillLeast(
  balls: Uint32Array,
  changeCost: number,
  beforeBlock: Float64Array,
  least: Float64Array,
): void {
  const tripsByShape = new Float64Array(2);
  let balance = balls.length;
  let withoutNeighbour = Infinity;
  beforeBlock.fill(Infinity);
  least[0] = 0;
  for (let ball = 0; ball < balls.length; ball++) {
    const shape = balls[ball] & 1;
    const trip = balls[ball] - shape;
    const soFar = least[ball];
    beforeBlock[balance] = soFar - tripsByShape[1 - shape];
    balance += 2 * shape - 1;
    tripsByShape[shape] += trip;
    const byBlock = beforeBlock[balance] + tripsByShape[shape];
    least[ball + 1] = Math.min(Math.min(soFar, withoutNeighbour + changeCost) + trip, byBlock);
    withoutNeighbour = soFar;
  }
}
