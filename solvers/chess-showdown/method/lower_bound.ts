// A Lagrangian lower bound. Pretend that no piece blocks another, and put a bounty on each king in
// place of the rule that it be checked. Each square then takes, on its own, the piece whose
// bounties most exceed its cost. All bounties less those profits is a bound, whatever the bounties
// are.
//
// A cannon earns one bounty a direction: the second king's, or the first king's over a piece of
// ours. That takes two pieces in the gap before the king, so the cannon pays two fees, and each
// piece in the gap is paid one. No true placement pays out more in fees than it takes in.
import type { Attacks } from "./attacks.ts";
import { CANNON } from "./kinds.ts";

const ROUNDS = 200;
/** The share of the last round's direction that the next keeps. */
const MOMENTUM = 0.7;
/** A round aims to close this share of the gap to the known cost, and each next round less. */
const FIRST_PACE = 0.3;
const PACE_DECAY = 0.982;
/** More than the rounding errors in a bound. */
export const ROUNDING_MARGIN = 1e-3;

export interface Bound {
  readonly value: number;
  /** For a king at `(king << 3) | BOUNTY`, and its fees at `(king << 3) | direction`. */
  readonly prices: Float64Array;
  /** For each post: how much the bound rises if it must be used. */
  readonly regrets: Float64Array;
}

export const BOUNTY = 4;

/** Climbs by subgradient steps, which are scaled to the cost of a known placement. */
export function lagrangianBound(attacks: Attacks, knownCost: number): Bound {
  const size = attacks.nextKing.length;
  const [prices, slopes, heading, regrets] = [0, 0, 0, 0].map(() => new Float64Array(size));
  const best = { value: 0, prices: prices.slice(), regrets };
  for (let round = 0, pace = FIRST_PACE; round < ROUNDS; round++, pace *= PACE_DECAY) {
    const value = relax(attacks, prices, slopes, regrets);
    if (value > best.value) {
      best.value = value;
      best.prices.set(prices);
    }
    climb(attacks.kings, prices, slopes, heading, pace * (knownCost - value));
  }
  relax(attacks, best.prices, slopes, regrets);
  return best;
}

/** Every total is a multiple of the costs' common divisor. */
export function roundedUp(bound: number, costs: readonly number[]): number {
  const divisor = costs.reduce(greatestCommonDivisor);
  return Math.ceil((bound - ROUNDING_MARGIN) / divisor) * divisor;
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The bound at these prices. Fills in its slope along each price, and the regrets. */
function relax(
  attacks: Attacks,
  prices: Float64Array,
  slopes: Float64Array,
  regrets: Float64Array,
): number {
  const { kings, posts, costs } = attacks;
  let value = 0;
  slopes.fill(0);
  for (const king of kings) {
    value += prices[(king << 3) | BOUNTY];
    slopes[(king << 3) | BOUNTY] = 1;
  }
  for (let start = 0, end = 0; start < posts.length;) {
    let least = 0;
    let choice = 0;
    for (; end < posts.length && posts[end] >> 3 === posts[start] >> 3; end++) {
      const post = posts[end];
      regrets[post] = costs[post & 7] - earnings(attacks, post, prices);
      if (regrets[post] < least) least = regrets[choice = post];
    }
    while (start < end) regrets[posts[start++]] -= least;
    if (choice) earnings(attacks, choice, prices, slopes);
    value += least;
  }
  return value;
}

/** What a post earns in bounties and fees. With `slopes`, it is counted there as used. */
function earnings(
  attacks: Attacks,
  post: number,
  prices: Float64Array,
  slopes?: Float64Array,
): number {
  const { nextKing, reach, steps } = attacks;
  const earn = (price: number, times: number): number => {
    if (slopes) slopes[price] -= times;
    return times * prices[price];
  };
  let sum = 0;
  for (let direction = 0; direction < 4; direction++) {
    const first = nextKing[(post & ~7) | direction];
    const fee = (first << 3) | direction;
    sum += earn(fee, 1);
    if ((post & 7) !== CANNON) continue;
    const near = (first << 3) | BOUNTY;
    const far = (nextKing[fee] << 3) | BOUNTY;
    const hasGap = first !== (post >> 3) + steps[direction];
    const isNear = hasGap && prices[near] - 2 * prices[fee] > prices[far];
    sum += isNear ? earn(near, 1) + earn(fee, -2) : earn(far, 1);
  }
  if ((post & 7) !== CANNON) {
    for (const king of reach[post]) {
      sum += earn((king << 3) | BOUNTY, 1);
    }
  }
  return sum;
}

function climb(
  kings: readonly number[],
  prices: Float64Array,
  slopes: Float64Array,
  heading: Float64Array,
  rise: number,
): void {
  let norm = 1;
  for (const king of kings) {
    for (let i = king << 3; i <= ((king << 3) | BOUNTY); i++) {
      heading[i] = MOMENTUM * heading[i] + (1 - MOMENTUM) * slopes[i];
      if (prices[i] > 0 || heading[i] > 0) norm += heading[i] * heading[i];
    }
  }
  for (const king of kings) {
    for (let i = king << 3; i <= ((king << 3) | BOUNTY); i++) {
      prices[i] = Math.max(0, prices[i] + rise / norm * heading[i]);
    }
  }
}
