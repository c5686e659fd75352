// Judges a program on one test, and keeps the test's own faults apart from the program's.
import { InputError } from "../../solvers/_io/errors.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { countCases, validateFile } from "../../solvers/_kit/validation.ts";
import { checkOutput } from "../../solvers/_kit/verdict.ts";
import { UserError } from "../cli/command.ts";
import { locate } from "../cli/files.ts";
import type { Limits } from "../run/limits.ts";
import type { Run } from "../run/runner.ts";
import { type Outcome, outcomeOf } from "./outcome.ts";
import { readWhole, type Test } from "./tests.ts";

/** The program under test. */
export type Program = (input: Uint8Array) => Promise<Run>;

export interface Result extends Outcome {
  readonly test: Test;
  /** Absent if the input could not be used. */
  readonly run?: Run;
  /** What is wrong with the test's files. */
  readonly fault?: string;
}

/** Undefined if the run is aborted. */
export async function judgeTest(
  problem: Problem,
  test: Test,
  program: Program,
  limits: Limits,
): Promise<Result | undefined> {
  let input!: Uint8Array;
  const unusable = faultIn(test, () => {
    input = test.input();
    if (!test.recipe) countCases(problem.solver, new Tokenizer(input));
  });
  if (unusable) return { test, verdict: "FAULT", message: unusable, symptom: "", fault: unusable };

  const run = await program(input);
  if (run.stopped === "aborted") return undefined;
  const outcome = outcomeOf(problem, input, run, limits);
  const mayBeUnfair = outcome.verdict !== "AC" && !test.recipe;
  const breach = mayBeUnfair && faultIn(test, () => validateFile(problem.solver, input, "lenient"));
  const fault = breach ? `the contest allows no such input: ${breach}` : undefined;
  return { ...outcome, test, run, fault: fault ?? answerFault(problem, test, input) };
}

/** We solve each input ourselves, so a wrong answer file costs the program nothing. */
function answerFault(problem: Problem, test: Test, input: Uint8Array): string | undefined {
  const path = test.answerPath;
  return path && faultIn(test, () => {
    const { verdict, message } = checkOutput(problem, input, readWhole(path));
    if (verdict !== "accepted") throw new UserError(`${path} is not a right answer: ${message}`);
  });
}

/** What `action` finds wrong with a test's files. */
function faultIn(test: Test, action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return locate(test.inputPath ?? test.name, error);
    if (error instanceof UserError) return error.message;
    throw error;
  }
}
