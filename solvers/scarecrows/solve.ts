// The least cover of the plane is the least along x plus the least along y, and cover k along an
// axis is k separate pairs of an opener and a closer no earlier. That is a min-cost flow: each
// further pair adds at least as much as the last, and no scarecrow is ever given up. One sweep finds
// all the pairs that add at most some reward. If they are enough, the other scarecrows are ruled
// out; if not, these are chosen. So, as in quickselect, each sweep is shorter than the one before.
// O(N log NC) at worst. No sum or product passes 10^9 · N, so doubles are exact.
import type { ExactSolver } from "../_kit/solver.ts";
import { IMPOSSIBLE, LIMITS, read, type ScarecrowsInstance, write, writeAnswer } from "./format.ts";
import { lineUp } from "./method/lineup.ts";
import { Pairing, type Tally } from "./method/pairing.ts";

export const solver: ExactSolver<ScarecrowsInstance, number> = { read, write, solve, writeAnswer };

const DEAREST_PAIR = 2 * LIMITS.cost.max;
/** Aiming a little short of the target, seen from the mean, discards the larger side of it. */
const AIM = 0.85;

export interface Outcome {
  readonly cost: number;
  /** How many pairs must be added to the chosen ones. Any of those still open will do. */
  readonly missing: number;
}

/** The pairs neither chosen nor ruled out; infinitely many until some reward has made enough. */
interface OpenPairs extends Tally {
  /** Each of them adds from `low` to `high` to the cost. */
  readonly low: number;
  readonly high: number;
}

/** The least cost of protecting every point `cover` times, or -1. */
export function solve(instance: ScarecrowsInstance): number {
  return choosePairs(new Pairing(lineUp(instance)), instance.cover).cost;
}

export function choosePairs(pairing: Pairing, cover: number): Outcome {
  let open: OpenPairs = { pairs: Infinity, cost: Infinity, low: 0, high: DEAREST_PAIR };
  let [cost, missing, reward] = [0, cover, pairing.likelyReward(cover)];
  while (true) {
    const taken = pairing.tryReward(reward);
    const pairsBefore = open.pairs;
    if (taken.pairs >= missing) {
      pairing.dropUntaken();
      if (taken.pairs === missing) return { cost: cost + taken.cost, missing };
      if (taken.cost === taken.pairs * reward) return { cost: cost + missing * reward, missing };
      open = { ...open, ...taken, high: reward };
    } else {
      if (reward === DEAREST_PAIR) return { cost: IMPOSSIBLE, missing };
      cost += taken.cost;
      missing -= taken.pairs;
      open = {
        ...open,
        pairs: open.pairs - taken.pairs,
        cost: open.cost - taken.cost,
        low: reward,
      };
      pairing.chooseTaken(open.pairs);
    }
    // Aiming is only a guess, so it goes on only while it halves the open pairs.
    reward = nextReward(open, missing, 2 * open.pairs <= pairsBefore ? AIM : 0);
  }
}

/** The mean cost of an open pair, moved towards where the last missing one would lie. */
function nextReward({ pairs, cost, low, high }: OpenPairs, missing: number, aim: number): number {
  if (pairs === Infinity) return high;
  const mean = cost / pairs;
  const lean = aim * (2 * missing / pairs - 1);
  return mean + lean * (lean > 0 ? high - mean : mean - low) | 0;
}
