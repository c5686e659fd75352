// Everyone takes a shortest way to their site, so Dijkstra's method on the reversed roads gives
// each town's two distances. A seat at the second site saves their difference, so the seats go to
// those who save the most. No sort is needed, only the cut-off: the saving of the keenest who is
// refused. All who save more go to the second site, and each seat that they leave saves just the
// cut-off. O(N + M) with a bucket queue, and with the cut-off found digit by digit.
import type { ExactSolver } from "../_kit/solver.ts";
import {
  type ContestSitesInstance,
  IMPOSSIBLE,
  read,
  type Total,
  write,
  writeAnswer,
} from "./format.ts";
import { type Distances, distancesOf, NO_WAY } from "./method/distance.ts";

/** The least total, and what it was worked out from. */
export interface Seating {
  readonly total: Total;
  readonly distances: Distances;
  /** The saving of the keenest competitor to be refused a seat, or 0 if nobody is. */
  readonly cutOff: number;
}

export const solver: ExactSolver<ContestSitesInstance, Seating> = {
  read,
  write,
  solve,
  writeAnswer,
};

/** A distance, and so a saving, has three digits of this many bits. */
const DIGIT_BITS = 10;
const BASE = 1 << DIGIT_BITS;

export function solve(instance: ContestSitesInstance): Seating {
  const distances = distancesOf(instance);
  const cutOff = findCutOff(instance, distances);
  return { total: totalDistance(instance, distances, cutOff), distances, cutOff };
}

/** Fixes the highest digit first. `free` is the seats left by those known to save more. */
function findCutOff({ competitors, seats }: ContestSitesInstance, distances: Distances): number {
  const counts = new Float64Array(BASE);
  let free = seats;
  let cutOff = 0;
  for (let shift = 2 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
    countByDigit(competitors, distances, cutOff, shift, counts.fill(0));
    let digit = counts.length - 1;
    while (digit > 0 && counts[digit] <= free) free -= counts[digit--];
    cutOff += digit << shift;
  }
  return cutOff;
}

/** Counts, by the digit at `shift`, those whose saving has the higher digits of `least`. */
function countByDigit(
  competitors: ArrayLike<number>,
  { toMain, toSecond }: Distances,
  least: number,
  shift: number,
  counts: Float64Array,
): void {
  for (let town = 0; town < toMain.length; town++) {
    const digit = (toMain[town] - toSecond[town] - least) >> shift;
    if (digit >= 0 && digit < counts.length) counts[digit] += competitors[town];
  }
}

/**
 * Counts each way to the second site as longer by the cut-off, so that everyone's shorter way is
 * their right one, and those who save just the cut-off count the same with a seat or without. Then
 * takes the cut-off back for each seat: unless it is 0, all are filled.
 */
function totalDistance(
  { competitors, seats }: ContestSitesInstance,
  { toMain, toSecond }: Distances,
  cutOff: number,
): Total {
  // All the competitors times one digit is still exact in a double.
  const sums = new Float64Array(3);
  let isStuck = false;
  for (let town = 0; town < toMain.length; town++) {
    const way = Math.min(toMain[town], toSecond[town] + cutOff);
    sums[0] += competitors[town] * (way >> (2 * DIGIT_BITS));
    sums[1] += competitors[town] * ((way >> DIGIT_BITS) & (BASE - 1));
    sums[2] += competitors[town] * (way & (BASE - 1));
    isStuck ||= way === NO_WAY && competitors[town] > 0;
  }
  if (isStuck) return IMPOSSIBLE;
  const total = sums.reduce((high, sum) => high * BigInt(BASE) + BigInt(sum), 0n);
  return total - BigInt(cutOff) * BigInt(seats);
}
