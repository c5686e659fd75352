// Makes a failing input smaller, step by step, while it stays valid and fails the same way.
import type { Problem } from "../../solvers/_kit/problem.ts";
import { runsOf } from "../../solvers/_kit/shrink.ts";
import type { Recipe } from "../../solvers/_kit/suite.ts";
import { casesOf, type Find, ramp } from "./hunt.ts";
import type { Failure, Trials } from "./trials.ts";

const SEEDS_A_SIZE = 2;

export class Shrinker {
  /** The smallest so far. */
  failure: Failure;
  readonly #recipe: Recipe;
  readonly #trials: Trials;
  readonly #stop: AbortSignal;

  constructor(trials: Trials, { failure, recipe }: Find, stop: AbortSignal) {
    this.failure = failure;
    this.#recipe = recipe;
    this.#trials = trials;
    this.#stop = stop;
  }

  /** Goes on until no single step helps, which returns true, or until it is stopped. */
  async shrink(): Promise<boolean> {
    await this.#regrow();
    const search = this.#trials.problem.shrink?.(this.failure.cases[0]);
    if (search) return this.#follow(search);
    // Steps that shorten the file gain the most, so fine changes to values wait until none is left.
    while (await this.#sweep("shorter") || await this.#sweep("any")) continue;
    return !this.#stop.aborted;
  }

  /** A problem with a search of its own needs only to hear what still fails. */
  async #follow(search: Generator<unknown, void, boolean>): Promise<boolean> {
    for (let step = search.next(); !this.#stop.aborted;) {
      if (step.done) return true;
      step = search.next(await this.#adopt([step.value], "any"));
    }
    return false;
  }

  /** A shape that fails at one size often fails at a far smaller one, which saves many steps. */
  async #regrow(): Promise<void> {
    const { shape, seed, size: max } = this.#recipe;
    for (const size of ramp({ min: this.#trials.problem.size.min, max }, 2)) {
      for (let offset = 0; offset < SEEDS_A_SIZE; offset++) {
        if (this.#stop.aborted) return;
        const cases = casesOf(this.#trials, { shape, seed: seed + offset, size });
        if (await this.#adopt(cases, "shorter")) return;
      }
    }
  }

  /**
   * Goes once through the steps, and tells whether any helped. After one that does, it resumes at
   * the same place in the new input's steps, since those before it are likely to fail again.
   */
  async #sweep(wanted: "shorter" | "any"): Promise<boolean> {
    const before = this.failure;
    let place = 0;
    let steps: IteratorObject<unknown[]> = stepsFrom(this.#trials.problem, before.cases);
    for (let step = steps.next(); !step.done && !this.#stop.aborted; step = steps.next()) {
      if (await this.#adopt(step.value, wanted)) {
        // The step before is a bolder one, without which a large value would only creep down.
        if (wanted === "any" && place > 0) place--;
        steps = stepsFrom(this.#trials.problem, this.failure.cases).drop(place);
      } else place++;
    }
    return this.failure !== before;
  }

  async #adopt(cases: readonly unknown[], wanted: "shorter" | "any"): Promise<boolean> {
    const mostBytes = wanted === "shorter" ? this.failure.input.length - 1 : Infinity;
    const failure = await this.#trials.attempt(cases, mostBytes);
    if (failure?.symptom !== this.failure.symptom) return false;
    this.failure = failure;
    return true;
  }
}

/** Files one step smaller: with fewer cases, and then with one case smaller. */
function* stepsFrom(problem: Problem, cases: readonly unknown[]): Generator<unknown[]> {
  for (const [start, end] of runsOf(cases.length)) {
    if (end - start < cases.length) yield cases.toSpliced(start, end - start);
  }
  for (const [index, instance] of cases.entries()) {
    for (const smaller of problem.smaller(instance)) yield cases.with(index, smaller);
  }
}
