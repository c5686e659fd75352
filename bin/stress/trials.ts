// The runs of one stress test. They are what takes the time, so none is spent twice.
import { InputError } from "../../solvers/_io/errors.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { writeFile } from "../../solvers/_kit/solver.ts";
import { validateFile } from "../../solvers/_kit/validation.ts";
import { type Outcome, outcomeOf } from "../judge/outcome.ts";
import { type Reach, ReferenceFault } from "../judge/reach.ts";
import type { Program } from "../judge/result.ts";
import type { Limits } from "../run/limits.ts";
import type { Run } from "../run/runner.ts";

/** A valid input that the program fails on. */
export interface Failure extends Outcome {
  readonly cases: readonly unknown[];
  readonly input: Uint8Array;
  readonly run: Run;
  /** What a problem file's reference gave, if it could. */
  readonly answer?: string;
}

export class Trials {
  readonly problem: Problem;
  /** How much the program has been given. */
  readonly effort = { inputs: 0, cases: 0, largestBytes: 0 };
  /** The first passing run that wrote to stderr, as a sanitizer's warning does. */
  warned: { readonly input: Uint8Array; readonly run: Run } | undefined;
  /** A problem file's reference, if it has one. */
  readonly reach: Reach | undefined;
  /** Ends the reference's runs. */
  readonly #signal: AbortSignal | undefined;
  readonly #program: Program;
  readonly #limits: Limits;
  readonly #tried = new Set<string>();
  #isHunting = true;

  constructor(
    problem: Problem,
    program: Program,
    limits: Limits,
    reach?: Reach,
    signal?: AbortSignal,
  ) {
    this.reach = reach;
    this.#signal = signal;
    this.problem = problem;
    this.#program = program;
    this.#limits = limits;
  }

  /** Runs the program on these cases, if they make a new and valid file of at most `mostBytes`. */
  async attempt(cases: readonly unknown[], mostBytes = Infinity): Promise<Failure | undefined> {
    const input = this.#fileOf(cases);
    // Waiting for the digest also lets Ctrl-C and timers in, however many inputs are passed over.
    const digest = new Uint8Array(await crypto.subtle.digest("SHA-1", input)).join();
    if (input.length > mostBytes || this.#tried.has(digest)) return undefined;
    this.#tried.add(digest);
    if (!this.#holds(input, cases.length)) return undefined;

    const run = await this.#program(input);
    if (run.stopped === "aborted") return undefined;
    const hasEnded = run.stopped === null && run.exitCode === 0;
    const answer = await this.#answerTo(input, cases, hasEnded && this.#isHunting);
    const problem = this.problem.file?.answered(answer) ?? this.problem;
    const outcome = outcomeOf(problem, input, run, this.#limits);
    if (outcome.verdict === "AC" && this.reach && answer === undefined) return undefined;
    this.effort.inputs++;
    this.effort.cases += cases.length;
    this.effort.largestBytes = Math.max(this.effort.largestBytes, input.length);
    if (outcome.verdict === "AC" && run.stderr.trim() !== "") this.warned ??= { input, run };
    this.#isHunting &&= outcome.verdict === "AC";
    return outcome.verdict === "AC" ? undefined : { ...outcome, cases, input, run, answer };
  }

  /** Whether the reference can be expected to answer these cases, or any of this size. */
  isInReach(size: number, cases?: readonly unknown[]): boolean {
    if (!this.reach) return true;
    return this.reach.covers(
      cases ? this.problem.file!.extentOf(cases[0]) : { size, magnitude: 0 },
    );
  }

  /** A fault of the reference's ends the test only while there is no failure to show. */
  async #answerTo(
    input: Uint8Array,
    cases: readonly unknown[],
    isNeeded: boolean,
  ): Promise<string | undefined> {
    try {
      return await this.reach?.answer(input, this.#signal, cases[0]);
    } catch (error) {
      if (isNeeded || !(error instanceof ReferenceFault)) throw error;
      return undefined;
    }
  }

  /** Whether the contest allows one file to hold all these cases. */
  fitOneFile(cases: readonly unknown[]): boolean {
    return this.#holds(this.#fileOf(cases), cases.length);
  }

  /** Empty, and so invalid, if the cases cannot be written. */
  #fileOf(cases: readonly unknown[]): Uint8Array<ArrayBuffer> {
    const file = unlessInvalid(() => writeFile(this.problem.solver, cases).toString());
    return new TextEncoder().encode(file ?? "");
  }

  #holds(input: Uint8Array, cases: number): boolean {
    return unlessInvalid(() => validateFile(this.problem.solver, input, "exact")) === cases;
  }
}

function unlessInvalid<Value>(action: () => Value): Value | undefined {
  try {
    return action();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
