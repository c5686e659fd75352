// A stint is a short spell of search on one board. Its outcome depends on nothing but the stint, so
// any thread may run it.
import { Random } from "../../_algorithms/random.ts";
import type { ChessShowdownInstance } from "../format.ts";
import { anneal, worthAnnealing } from "./anneal.ts";
import { type Attacks, type Posts, totalCost } from "./attacks.ts";
import { Board } from "./board.ts";
import { fuse } from "./fuse.ts";
import { Moves } from "./moves.ts";
import { reweigh } from "./reweigh.ts";

const LAP_STEPS = 2_000;

/** Where a walk stands between stints. */
export interface Walk {
  readonly posts: Posts;
  readonly weights: Int32Array;
}

export interface Stint {
  readonly instance: ChessShowdownInstance;
  readonly seed: number;
  /** How many stints the board had before this one. */
  readonly turn: number;
  readonly steps: number;
  readonly anneals: boolean;
  /** Whether it ends by working out the lower bound. */
  readonly surveys: boolean;
  readonly best: Posts;
  readonly walk?: Walk;
}

export interface Outcome {
  readonly best: Posts;
  readonly walk: Walk;
  readonly lowerBound?: number;
}

/** Row weighting in laps, each from the last placement of the walk that checked every king. */
export function reweighingStint(attacks: Attacks, stint: Stint): Outcome {
  const costOf = (posts: Posts): number => totalCost(attacks.costs, posts);
  const { board, random, laps } = setUp(attacks, stint);
  const moves = new Moves(board, attacks.posts);
  let { best } = stint;
  let posts = stint.walk?.posts ?? best;
  laps.forEach((steps, lap) => {
    // Every other lap may settle for a piece more than the best, to reach new ground.
    const ceiling = lap % 2 ? costOf(posts) : costOf(best) + Math.ceil(costOf(best) / best.length);
    board.setOut(posts);
    posts = fuse(attacks, reweigh(board, moves, random, steps, ceiling) ?? posts, board.posts());
    // On a tie the walk's pieces are kept, so that the best drifts along a plateau.
    best = costOf(posts) <= costOf(best) ? fuse(attacks, posts, best) : fuse(attacks, best, posts);
  });
  return { best, walk: { posts, weights: board.weight } };
}

/** Annealing in laps. After each, the best placement takes over whatever the walk does better. */
export function annealingStint(attacks: Attacks, stint: Stint): Outcome {
  const { board, random, laps } = setUp(attacks, stint);
  const moves = new Moves(board, worthAnnealing(board, stint.best));
  let { best } = stint;
  board.setOut(stint.walk?.posts ?? best);
  for (const steps of laps) {
    const found = anneal(board, moves, random, steps, totalCost(attacks.costs, best));
    best = fuse(attacks, found ?? best, board.posts());
  }
  return { best, walk: { posts: board.posts(), weights: board.weight } };
}

function setUp(attacks: Attacks, stint: Stint): { board: Board; random: Random; laps: number[] } {
  const board = new Board(attacks);
  for (const king of attacks.kings) board.setWeight(king, stint.walk?.weights[king] ?? 0);
  const laps: number[] = [];
  for (let left = stint.steps; left > 0; left -= LAP_STEPS) laps.push(Math.min(left, LAP_STEPS));
  return { board, random: new Random(stint.seed, String(stint.turn)), laps };
}
