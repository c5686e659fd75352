// A stint is a short spell of search on one board. Its outcome depends on nothing but the stint, so
// any thread may run it.
import { Random } from "../../_algorithms/random.ts";
import type { ChessShowdownInstance } from "../format.ts";
import { type Attacks, attacksOf, type Posts, totalCost } from "./attacks.ts";
import { Board } from "./board.ts";
import { fuse } from "./fuse.ts";
import { Moves } from "./moves.ts";
import { survey } from "./proof.ts";
import { narrowed, reinforce, sifted } from "./reinforce.ts";
import { reweigh } from "./reweigh.ts";

const LAP_STEPS = 2_000;
/** A step of row weighting takes about as long as a sweep of beliefs spends on so many places. */
const PLACES_A_STEP = 40;
/** Row weighting repairs what beliefs leave, within these steps and this multiple of the best. */
const REPAIR_STEPS = 400;
const REPAIR_CEILING = 1.1;
const REPAIR_WEIGHT = 30;

/** Where row weighting stands between stints. */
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
  /** Whether it searches by belief propagation, and not by row weighting. */
  readonly propagates: boolean;
  /** Whether it ends by working out the lower bound. */
  readonly surveys: boolean;
  readonly best: Posts;
  readonly walk?: Walk;
}

export interface Outcome {
  readonly best: Posts;
  readonly walk?: Walk;
  readonly lowerBound?: number;
}

/** A function that runs stints, and keeps each board's tables from one to the next. */
export function stintRunner(): (stint: Stint) => Outcome {
  const tables: Record<string, Attacks> = {};
  return (stint) => {
    const attacks = tables[JSON.stringify(stint.instance)] ??= attacksOf(stint.instance);
    const board = new Board(attacks);
    const random = new Random(stint.seed, String(stint.turn));
    const search = stint.propagates ? propagateAfresh : walkOn;
    const outcome = search(stint, board, new Moves(board), random);
    return stint.surveys ? { ...outcome, ...survey(attacks, outcome.best) } : outcome;
  };
}

/** Row weighting in laps, each from the last placement of the walk that checked every king. */
function walkOn(stint: Stint, board: Board, moves: Moves, random: Random): Outcome {
  const { attacks } = board;
  const costOf = (posts: Posts): number => totalCost(attacks.costs, posts);
  let { best } = stint;
  let posts = stint.walk?.posts ?? best;
  for (const king of attacks.kings) board.setWeight(king, stint.walk?.weights[king] ?? 0);
  for (let lap = 0, left = stint.steps; left > 0; lap++, left -= LAP_STEPS) {
    // Every other lap may settle for a piece more than the best, to reach new ground.
    const ceiling = lap % 2 ? costOf(posts) : costOf(best) + Math.ceil(costOf(best) / best.length);
    board.setOut(posts);
    const found = reweigh(board, moves, random, Math.min(left, LAP_STEPS), ceiling);
    posts = fuse(attacks, found ?? posts, board.posts());
    // On a tie the walk's pieces are kept, so that the best drifts along a plateau.
    best = costOf(posts) <= costOf(best) ? fuse(attacks, posts, best) : fuse(attacks, best, posts);
  }
  return { best, walk: { posts, weights: board.weight } };
}

/** Tries in threes: on all likely posts, then around what that found, then around the best. */
function propagateAfresh(stint: Stint, board: Board, moves: Moves, random: Random): Outcome {
  const { attacks } = board;
  const wide = sifted(attacks, stint.best, random);
  const ceiling = Math.ceil(REPAIR_CEILING * totalCost(attacks.costs, stint.best));
  let { best } = stint;
  let found: Posts | undefined;
  for (let tries = 0, left = stint.steps; left > 0; tries++, left -= REPAIR_STEPS) {
    const centre = [undefined, found, best][tries % 3];
    const beliefs = centre ? narrowed(attacks, wide, centre, random) : wide;
    left -= reinforce(beliefs, board, random) * beliefs.size / PLACES_A_STEP;
    best = fuse(attacks, best, board.posts());
    for (const king of attacks.kings) board.setWeight(king, REPAIR_WEIGHT);
    found = reweigh(board, moves, random, REPAIR_STEPS, ceiling);
    if (found) best = fuse(attacks, found, best);
  }
  return { best };
}
