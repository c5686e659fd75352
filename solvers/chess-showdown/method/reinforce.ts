// Turns beliefs into a placement. At a low temperature they wander, and never come to rest. So each
// sweep trusts the last one's a little more, until they freeze, most often at or near an optimum.
import type { Random } from "../../_algorithms/random.ts";
import { type Attacks, EMPTY, type Posts, totalCost } from "./attacks.ts";
import { Beliefs } from "./beliefs.ts";
import type { Board } from "./board.ts";
import { CANNON } from "./kinds.ts";

/** A post is left out if the later half of these sweeps never gives it the least chance. */
const SIFTING_SWEEPS = 16;
const LEAST_CHANCE = 1e-6;
/** The share of other posts that narrowed beliefs keep beside the cannons. */
const NARROW_SHARE = 0.1;
const FIRST_TRUST = 4;
const TRUST_GROWTH = 1.04;
const LAST_TRUST = 1000;
/** Beliefs have frozen once they check every king for so many sweeps on end. */
const FROZEN_SWEEPS = 5;
/** What a safe king is reckoned to cost to repair, in typical pieces. */
const REPAIR_PRICE = 1.1;

/** Beliefs about only the posts that stand a chance, and those of a known placement. */
export function sifted(attacks: Attacks, known: Posts, random: Random): Beliefs {
  const typicalCost = totalCost(attacks.costs, known) / known.length;
  const all = new Beliefs(attacks, attacks.posts, typicalCost);
  const kept = new Set(known);
  all.forget(random);
  for (let sweep = 0; sweep < SIFTING_SWEEPS; sweep++) {
    all.sweep(random, 0);
    if (sweep < SIFTING_SWEEPS / 2) continue;
    for (const post of all.posts) if (all.chances[post] > LEAST_CHANCE) kept.add(post);
  }
  return new Beliefs(attacks, [...kept], typicalCost);
}

/** Dear pieces unsettle beliefs, so this keeps few of them beside a known placement's. */
export function narrowed(attacks: Attacks, wide: Beliefs, known: Posts, random: Random): Beliefs {
  const kept = wide.posts.filter((post) => (post & 7) === CANNON || random.chance(NARROW_SHARE));
  return new Beliefs(attacks, [...new Set([...known, ...kept])], wide.typicalCost);
}

/** Starts afresh, and leaves the most promising placement on the board. Returns the sweeps made. */
export function reinforce(beliefs: Beliefs, board: Board, random: Random): number {
  let [sweeps, frozen, least] = [0, 0, Infinity];
  let promising: Posts = [];
  beliefs.forget(random);
  for (
    let trust = FIRST_TRUST;
    trust < LAST_TRUST && frozen < FROZEN_SWEEPS;
    trust *= TRUST_GROWTH
  ) {
    beliefs.sweep(random, trust);
    sweeps++;
    setOutBelieved(beliefs, board);
    frozen = board.safe.size === 0 ? frozen + 1 : 0;
    const estimate = board.cost + REPAIR_PRICE * beliefs.typicalCost * board.safe.size;
    if (estimate < least) [least, promising] = [estimate, board.posts()];
  }
  board.setOut(promising);
  return sweeps;
}

/** Changes the board to hold the posts that are more likely than not. */
function setOutBelieved({ posts, chances }: Beliefs, board: Board): void {
  for (const post of board.posts()) if (!(chances[post] > 0.5)) board.lift(post >> 3);
  for (const post of posts) {
    if (chances[post] > 0.5 && board.at[post >> 3] === EMPTY) board.place(post);
  }
}
