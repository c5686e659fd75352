// Heat-bath annealing, held at the one temperature that works best, for boards where cannons screen
// one another. A safe king is a penalty of its weight. Each turn redraws either one piece, or all
// the cannons of a line.
import type { Random } from "../../_algorithms/random.ts";
import { EMPTY, type Posts } from "./attacks.ts";
import type { Board } from "./board.ts";
import { lineRedrawer } from "./line.ts";
import type { Moves } from "./moves.ts";
import { CANNON } from "./pieces.ts";

/** A cannon's cost in units of weight. */
const UNIT = 65_536;
const TEMPERATURE = 0.072 * UNIT;
const FIRST_WEIGHT = 0.6 * UNIT;
const LINE_CHANCE = 0.22;
const LIFT_CHANCE = 7 / 8;
/** Weights rise and fall at rates that balance when about this many kings are safe. */
const SAFE_KINGS = 5;
const RISE = 0.015;
const RISE_TURNS = 50;
const FALL_TURNS = 1000;
/** Prices rise by this share for each cannon's cost spent, which holds the total near the best. */
const PULL = 0.1;

let quantiles: Int32Array | undefined;

/** The posts that could come near to paying for themselves, or that the best placement needs. */
export function worthAnnealing({ attacks, weight }: Board, best: Posts): Posts {
  const { posts, costs, reach } = attacks;
  return posts.filter((post) => {
    const worth = reach[post].reduce((sum, king) => sum + (weight[king] || FIRST_WEIGHT), UNIT);
    return costs[post & 7] * UNIT <= costs[CANNON] * worth || best.includes(post);
  });
}

/** Walks on from the board. Returns the best full cover that it meets under the ceiling. */
export function anneal(
  board: Board,
  moves: Moves,
  random: Random,
  steps: number,
  ceiling: number,
): Posts | undefined {
  const { at, safe, pieces, weight } = board;
  const { costs, kings, size } = board.attacks;
  const below = (count: number): number => random.fraction() * count | 0;
  const table = quantiles ??= noiseTable();
  let draw = random.between(1, 2 ** 30);
  // Most of the random numbers go here, so they come from the top bits of one multiplication.
  const noise = (): number => table[(draw = Math.imul(draw, 1664525) + 1013904223 | 0) >>> 22];
  const redrawLine = lineRedrawer(board, noise);
  let found: Posts | undefined;

  /** Lifts a piece, and draws one of: nothing, that piece again, a check on a king it left safe. */
  function redrawPiece(rate: number): void {
    const lifts = pieces.size > 0 && random.chance(LIFT_CHANCE);
    const square = lifts ? pieces.items[below(pieces.size)] : 0;
    const lifted = square && square << 3 | at[square];
    if (lifted) board.lift(square);
    moves.count = 0;
    // The kings that have just become safe are the last in the set.
    const choices = lifted ? Math.min(safe.size, 3) : safe.size;
    if (choices > 0) moves.listChecks(safe.items[safe.size - 1 - below(choices)]);
    let choice = 0;
    let top = noise();
    for (let i = -1; i < moves.count; i++) {
      const post = i < 0 ? lifted : moves.posts[i];
      if (at[post >> 3] !== EMPTY || (i >= 0 && post === lifted)) continue;
      const value = board.gain(post) - rate * costs[post & 7] + noise();
      if (value > top) {
        choice = post;
        top = value;
      }
    }
    if (choice) board.place(choice);
  }

  function takeTurn(): void {
    // Prices are at par a little under the ceiling, and never fall far.
    const excess = Math.max(-4, (board.cost - ceiling) / costs[CANNON] + 1.5);
    const rate = UNIT / costs[CANNON] * (1 + PULL * excess);
    if (random.chance(LINE_CHANCE)) redrawLine(below(2 * size), rate * costs[CANNON]);
    else redrawPiece(rate);
    if (safe.size === 0 && board.cost < ceiling) {
      found = board.posts();
      ceiling = board.cost;
    }
  }

  function adjustWeights(turn: number): void {
    for (const king of safe.items.subarray(0, safe.size)) {
      board.setWeight(king, weight[king] * (1 + RISE));
    }
    if (turn % FALL_TURNS !== 0) return;
    const kept = 1 - FALL_TURNS / RISE_TURNS * RISE * SAFE_KINGS / (kings.length + SAFE_KINGS);
    for (const king of kings) board.setWeight(king, weight[king] * kept + 1);
  }

  for (const king of kings) board.setWeight(king, weight[king] || FIRST_WEIGHT);
  for (let turn = 1; turn <= steps; turn++) {
    takeTurn();
    if (turn % RISE_TURNS === 0) adjustWeights(turn);
  }
  return found;
}

/** Gumbel quantiles. The best of several values, each plus this noise, is a heat-bath draw. */
function noiseTable(): Int32Array {
  return Int32Array.from({ length: 1024 }, (_, i) => -TEMPERATURE * log(-log((i + 0.5) / 1024)));
}

/** Close enough, and unlike `Math.log` the same on every machine. */
function log(value: number): number {
  for (let i = 0; i < 20; i++) value = Math.sqrt(value);
  return (value - 1) * 2 ** 20;
}
