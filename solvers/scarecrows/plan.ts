import { checkedInstance } from "../_kit/solver.ts";
import { IMPOSSIBLE, type ScarecrowsInstance } from "./format.ts";
import { type Lineup, lineUp } from "./method/lineup.ts";
import { Pairing } from "./method/pairing.ts";
import { choosePairs, solver } from "./solve.ts";

/**
 * The cheapest scarecrows, as K pairs that each protect the whole plane, or why there are none.
 *
 * @example
 * ```ts
 * import { type ScarecrowsSolution, solveScarecrows } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance = { cover: 1, facings: [1, 2], xs: [3, 4], ys: [0, 0], costs: [5, 6] };
 * const solution: ScarecrowsSolution = solveScarecrows(instance);
 * assertEquals(solution.weakSpot, { x: 3.5, y: 0, cover: 0 });
 * ```
 */
export interface ScarecrowsSolution {
  /** Whether every point can be protected K times. */
  readonly possible: boolean;
  /** The least total cost; null if it is impossible. */
  readonly cost: number | null;
  /** The numbers of those chosen: one that faces east or north, then one that faces back at it. */
  readonly pairs: readonly (readonly [number, number])[];
  /** Where it is impossible, a least protected point when all are placed; otherwise null. */
  readonly weakSpot: {
    /** Its x, which may lie halfway between two integers. */
    readonly x: number;
    /** Its y, likewise. */
    readonly y: number;
    /** How many protect it. */
    readonly cover: number;
  } | null;
}

export function plan(instance: ScarecrowsInstance, cost: number): ScarecrowsSolution {
  const lineup = lineUp(instance);
  if (cost === IMPOSSIBLE) {
    const [x, xCover] = weakestPlace(lineup, 0, instance.xs);
    const [y, yCover] = weakestPlace(lineup, 1, instance.ys);
    return { possible: false, cost: null, pairs: [], weakSpot: { x, y, cover: xCover + yCover } };
  }

  const pairing = new Pairing(lineup);
  const { missing } = choosePairs(pairing, instance.cover);
  const { isChosen } = pairing;
  const open = pairing.axes.flatMap((axis) => matched(axis.filter((each) => !isChosen[each >> 1])));
  for (const rank of open.slice(0, missing).flat()) isChosen[rank] = 1;
  const pairs = lineup.axes
    .flatMap((axis) => matched(axis.filter((entry) => isChosen[entry >> 1])))
    .map(([opener, closer]) => [lineup.byRank[opener] + 1, lineup.byRank[closer] + 1] as const);
  return { possible: true, cost, pairs, weakSpot: null };
}

/**
 * The ranks of an axis's openers and closers, matched like brackets. Among the open pairs the closer
 * may come first: such a pair splits a chosen one in two.
 */
function matched(axis: Int32Array): [number, number][] {
  const pairs: [number, number][] = [];
  const unmatched: number[] = [];
  for (const entry of axis) {
    const isOpposite = unmatched.length > 0 && (unmatched.at(-1)! ^ entry) & 1;
    if (isOpposite) pairs.push([unmatched.pop()! >> 1, entry >> 1]);
    else unmatched.push(entry);
  }
  return pairs;
}

/** Cover falls only just past a closer, so the least is there or before all the scarecrows. */
function weakestPlace(
  { axes, byRank }: Lineup,
  axis: number,
  coordinates: ArrayLike<number>,
): [place: number, cover: number] {
  const line = axes[axis];
  const coordinateOf = (entry: number): number => coordinates[byRank[entry >> 1]];
  let cover = line.reduce((closers, entry) => closers + (entry & 1), 0);
  let weakest: [number, number] = [line.length === 0 ? 0 : coordinateOf(line[0]) - 1, cover];
  for (const entry of line) {
    cover += entry & 1 ? -1 : 1;
    if (cover < weakest[1]) weakest = [coordinateOf(entry) + 0.5, cover];
  }
  return weakest;
}

/**
 * Protects every point of the plane K times at the least cost (JOI 2025/2026, Scarecrows 2).
 *
 * @example
 * ```ts
 * import { solveScarecrows } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { cost, pairs } = solveScarecrows({
 *   cover: 1,
 *   facings: [1, 1, 2],
 *   xs: [5, 36, 15],
 *   ys: [85, 73, 49],
 *   costs: [70, 78, 21],
 * });
 * assertEquals(cost, 99);
 * assertEquals(pairs, [[3, 2]]);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits.
 */
export function solveScarecrows(instance: ScarecrowsInstance): ScarecrowsSolution {
  const checked = checkedInstance(solver, instance);
  return plan(checked, solver.solve(checked));
}
