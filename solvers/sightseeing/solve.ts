// A tour is an order of first visits, joined by cheapest ways. The start and the goal are always
// seen, so only the other spots, the sights, are chosen. For each set of sights and each last one,
// keep the best profit so far. A way may pass spots that it does not count, but that only
// understates a tour, and the order that does count them is tried too. O(2^N · N²).
import type { ExactSolver } from "../_kit/solver.ts";
import { read, type SightseeingInstance, write } from "./format.ts";
import { type Town, townOf } from "./method/town.ts";

export const solver: ExactSolver<SightseeingInstance, Tours> = {
  read,
  write,
  solve,
  writeAnswer: (output, { bestProfit }) => output.line(bestProfit),
};

/** Less than any profit. */
const WORST = -(2 ** 29);

/** The best profits of the tours through each set of sights, a set having a bit for each. */
export interface Tours {
  readonly town: Town;
  /** Where each set's row starts in `profits`. */
  readonly rows: Int32Array;
  /** A row has a profit for each member of its set, rising: the best on arriving there last. */
  readonly profits: Int32Array;
  /** The set that the best whole tour sees, and that tour's profit. */
  readonly bestSet: number;
  readonly bestProfit: number;
}

export function solve(instance: SightseeingInstance): Tours {
  const town = townOf(instance);
  const sets = 1 << town.spots.length;
  const rows = new Int32Array(sets + 1);
  const profits = new Int32Array(sets * town.spots.length / 2);
  let bestSet = 0;
  let bestProfit = town.direct;
  for (let set = 1; set < sets; set++) {
    fillRow(town, rows, profits, set);
    const profit = bestStep(profits, rows[set], set, town.endings);
    if (profit <= bestProfit) continue;
    bestSet = set;
    bestProfit = profit;
  }
  return { town, rows, profits, bestSet, bestProfit };
}

function fillRow(town: Town, rows: Int32Array, profits: Int32Array, set: number): void {
  let at = rows[set];
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    const last = 31 - Math.clz32(rest & -rest);
    const before = set ^ (1 << last);
    profits[at++] = before === 0
      ? town.openings[last]
      : bestStep(profits, rows[before], before, town.gains[last]);
  }
  rows[set + 1] = at;
}

/** The best profit after one more step, from any last sight of the set whose row is at `at`. */
function bestStep(profits: Int32Array, at: number, set: number, gains: Int32Array): number {
  let best = WORST;
  for (let rest = set; rest !== 0; rest &= rest - 1) {
    best = Math.max(best, profits[at++] + gains[31 - Math.clz32(rest & -rest)]);
  }
  return best;
}
