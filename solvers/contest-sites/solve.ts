// Everyone takes a shortest way to their site, so two runs of Dijkstra's method on the reversed
// roads give each town's two distances. A seat at the second site saves their difference, so the
// seats go to those who save the most. Charge for a seat the least toll at which no more than K
// would rather have one: then all choose for themselves, and the total is what they spend less the
// K tolls. O(N + M) with a bucket queue, and with the toll found digit by digit.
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

export const solver: ExactSolver<ContestSitesInstance, Total> = { read, write, solve, writeAnswer };

/** A saving has three digits of this many bits. */
const DIGIT_BITS = 10;
/** A town spends less than 2^48. Split at this unit, a million such amounts add up exactly. */
const LARGE_UNIT = 2 ** 24;

/** The least total distance. */
export function solve(instance: ContestSitesInstance): Total {
  const distances = distancesOf(instance);
  const toll = seatToll(instance, distances);
  const { large, small, isStuck } = spending(instance.competitors, distances, toll);
  if (isStuck) return IMPOSSIBLE;
  return BigInt(large) * BigInt(LARGE_UNIT) + BigInt(small) - BigInt(toll) * BigInt(instance.seats);
}

/** The saving of the keenest competitor to be refused a seat, or 0 if nobody is. */
export function seatToll(instance: ContestSitesInstance, distances: Distances): number {
  const counts = new Float64Array(1 << DIGIT_BITS);
  let free = instance.seats;
  let toll = 0;
  for (let shift = 2 * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
    countByDigit(instance.competitors, distances, toll, shift, counts.fill(0));
    let digit = counts.length - 1;
    while (digit > 0 && counts[digit] <= free) free -= counts[digit--];
    toll += digit << shift;
  }
  return toll;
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
    const digit = toMain[town] - toSecond[town] - least >> shift;
    const isCounted = +(digit >>> 0 < counts.length);
    counts[digit & counts.length - 1] += isCounted * competitors[town];
  }
}

/** What all spend on distance and tolls. Somebody is stuck whose best choice has no way to it. */
function spending(
  competitors: ArrayLike<number>,
  { toMain, toSecond }: Distances,
  toll: number,
): { large: number; small: number; isStuck: boolean } {
  let large = 0;
  let small = 0;
  let stuck = 0;
  for (let town = 0; town < toMain.length; town++) {
    const each = Math.min(toMain[town], toSecond[town] + toll);
    const amount = competitors[town] * each;
    const units = Math.floor(amount / LARGE_UNIT);
    large += units;
    small += amount - units * LARGE_UNIT;
    stuck |= +(each === NO_WAY) & +(amount > 0);
  }
  return { large, small, isStuck: stuck === 1 };
}
