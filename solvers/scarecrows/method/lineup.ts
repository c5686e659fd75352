// Along an axis, a scarecrow that faces east or north opens a protected stretch, and one that faces
// west or south closes one. The search knows each by its rank, from 0 for the cheapest.
import { orderByKey } from "../../_algorithms/radix_sort.ts";
import type { ScarecrowsInstance } from "../format.ts";

export interface Lineup {
  /** Each rank's index in the instance. */
  readonly byRank: Int32Array;
  /** Each rank's cost. One more entry, dearer than any pair, stands for no scarecrow. */
  readonly costs: Int32Array;
  /** For x and y, the scarecrows by coordinate, each as twice its rank, plus 1 if it closes. */
  readonly axes: readonly Int32Array[];
}

export function lineUp(instance: ScarecrowsInstance): Lineup {
  const count = instance.costs.length;
  const keys = new Uint32Array(instance.costs);
  const byRank = orderByKey(keys);
  const costs = new Int32Array(count + 1).fill(2 ** 31 - 1, count);
  const entries = new Int32Array(count);
  noteRanks(instance, byRank, costs, entries);
  const alongX = notePlaces(instance, keys, entries);
  const line = orderByKey(keys);
  replaceByEntries(line, entries);
  return { byRank, costs, axes: [line.subarray(0, alongX), line.subarray(alongX)] };
}

function noteRanks(
  instance: ScarecrowsInstance,
  byRank: Int32Array,
  costs: Int32Array,
  entries: Int32Array,
): void {
  for (let rank = 0; rank < byRank.length; rank++) {
    costs[rank] = instance.costs[byRank[rank]];
    entries[byRank[rank]] = rank << 1;
  }
}

/**
 * Makes keys that order by axis, then coordinate, and put openers first because a boundary is
 * protected too. Marks the closers' entries, and counts the scarecrows that face along x.
 */
function notePlaces(
  { facings, xs, ys }: ScarecrowsInstance,
  keys: Uint32Array,
  entries: Int32Array,
): number {
  let alongX = 0;
  for (let index = 0; index < keys.length; index++) {
    const axis = facings[index] - 1 >> 1;
    const closes = facings[index] & 1;
    const coordinate = xs[index] + Math.imul(axis, ys[index] - xs[index]);
    keys[index] = axis << 31 | coordinate << 1 | closes;
    entries[index] |= closes;
    alongX += 1 - axis;
  }
  return alongX;
}

function replaceByEntries(line: Int32Array, entries: Int32Array): void {
  for (let at = 0; at < line.length; at++) line[at] = entries[line[at]];
}
