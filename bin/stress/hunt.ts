// The order in which `stress` tries inputs. It depends on the seed, and hardly on the clock.
import type { Field } from "../../solvers/_io/field.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { generateCases, type Recipe, suiteOf } from "../../solvers/_kit/suite.ts";
import type { Failure, Trials } from "./trials.ts";

/** Few mistakes show at the very least sizes, and shrinking reaches those sooner than hunting. */
const SMALL_SIZES = [4, 8, 2];
const LARGEST_SMALL = Math.max(...SMALL_SIZES);
/** More than any shape has seeds in a suite, so that rounds share none. */
const SEEDS_A_ROUND = 100;
const ENOUGH_CASES = 64;
/** Past this share of the time, a large input could no longer be shrunk. */
const LATE = 0.8;
/** After so many in a row that bring nothing new, a problem has no more inputs worth the wait. */
const MOST_REPEATS = 5000;

/** A failure, and the recipe that it grew from. */
export interface Find {
  readonly failure: Failure;
  readonly recipe: Recipe;
}

/**
 * Looks for an input that the program fails on, until `stop`. `spent` is the share of time gone.
 */
export async function hunt(
  trials: Trials,
  seed: number,
  stop: AbortSignal,
  spent: () => number = () => 0,
): Promise<Find | undefined> {
  const { problem, effort } = trials;
  const least = { shape: problem.shapes[0], seed, size: problem.size.min };
  let repeats = 0;
  for (const recipe of problem.recipes?.(seed, spent) ?? recipes(problem, least)) {
    const isSmall = recipe.size <= Math.max(LARGEST_SMALL, least.size);
    if (!isSmall && (spent() > LATE || !trials.isInReach(recipe.size))) continue;
    const cases = recipe === least ? generateCases(problem, least) : casesOf(trials, recipe);
    const before = effort.inputs;
    const failure = trials.isInReach(recipe.size, cases) && await trials.attempt(cases);
    if (failure) return { failure, recipe };
    repeats = effort.inputs > before ? 0 : repeats + 1;
    if (stop.aborted || repeats === MOST_REPEATS) break;
  }
  return undefined;
}

/**
 * The least input comes first, for a program that fails on everything.
 * Each round has every shape at the small sizes. The first goes on to the suite that `judge` runs,
 * and each later one to every shape at one larger size, the next of a ramp.
 */
function* recipes(problem: Problem, least: Recipe): Generator<Recipe> {
  yield least;
  const { min, max } = problem.size;
  const small = [...SMALL_SIZES, min].map((size) => Math.min(Math.max(size, min), max));
  const large = [...ramp(problem.size, 4)].filter((size) => size > LARGEST_SMALL).concat(max);
  for (let round = 0;; round++) {
    const seed = least.seed + round * SEEDS_A_ROUND;
    const everyShape = (size: number): Recipe[] =>
      problem.shapes
        .filter((shape) => shape.seeds !== 0 && !shape.subtask)
        .map((shape) => ({ shape, seed, size }));
    for (const size of new Set(small)) yield* everyShape(size);
    yield* round === 0 ? suiteOf(problem, seed) : everyShape(large[(round - 1) % large.length]);
  }
}

/** Sizes from the least, each `factor` times the last, that stay below `max`. */
export function* ramp({ min, max }: Pick<Field, "min" | "max">, factor: number): Generator<number> {
  for (let size = min; size < max; size = Math.max(size + 1, Math.ceil(size * factor))) yield size;
}

/** A recipe's cases. A run costs the same for one small case as for many, so these get company. */
export function casesOf(trials: Trials, recipe: Recipe): unknown[] {
  const copies = [generateCases(trials.problem, recipe)];
  let cases = copies[0];
  // A problem file's instance is a whole file.
  while (!trials.problem.file && recipe.size <= LARGEST_SMALL && cases.length < ENOUGH_CASES) {
    for (let missing = copies.length; missing > 0; missing--) {
      const seed = (recipe.seed * ENOUGH_CASES + copies.length) % Number.MAX_SAFE_INTEGER;
      copies.push(generateCases(trials.problem, { ...recipe, seed }));
    }
    if (!trials.fitOneFile(copies.flat())) break;
    cases = copies.flat();
  }
  return cases;
}
