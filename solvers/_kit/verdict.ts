import { InputError } from "../_io/errors.ts";
import type { Bytes } from "../_io/source.ts";
import { counted } from "../_io/text.ts";
import { Tokenizer } from "../_io/tokenizer.ts";
import { BetterThanOurs, WrongAnswer } from "./checker.ts";
import type { Problem } from "./problem.ts";
import { type ExactSolver, writeFile } from "./solver.ts";

/**
 * What `check` finds.
 *
 * @example
 * ```ts
 * import { check, type Verdict } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const found: Verdict = await check("hiring", "3 40\n10 1\n10 2\n10 3\n", "2\n1\n2\n");
 * assertEquals([found.verdict, found.score], ["partial", 0.5]);
 * ```
 */
export interface Verdict {
  /** A `fault` is one of the answer, or of Optima, and not of the output. */
  readonly verdict: "accepted" | "partial" | "wrong-answer" | "wrong-format" | "fault";
  /** The first thing wrong, or what is right. */
  readonly message: string;
  /** A scored problem's score, or the share of the marks that a partial answer earns. */
  readonly score?: number;
}

/** One output, followed case by case up to the first thing wrong. */
class Appraisal {
  readonly #output: Tokenizer;
  #failure: Verdict | undefined;
  #failedCase = 0;
  #score = 0;

  constructor(output: Bytes) {
    this.#output = new Tokenizer(output, { layout: "output" });
  }

  /** `appraise` reads on, and returns the score of what it read. */
  follow(caseNumber: number, appraise: (output: Tokenizer) => number | void): void {
    if (this.#failure) return;
    try {
      this.#score += appraise(this.#output) ?? 0;
    } catch (error) {
      this.#failure = failureOf(error);
      this.#failedCase = caseNumber;
    }
  }

  finish(problem: Problem, cases: number): Verdict {
    this.follow(0, (output) => output.expectEnd());
    if (this.#failure) {
      const where = cases > 1 && this.#failedCase > 0 ? `case ${this.#failedCase}: ` : "";
      return { ...this.#failure, message: where + this.#failure.message };
    }
    if ("check" in problem) {
      return {
        verdict: "accepted",
        message: cases > 1 ? `all ${cases} cases are right` : "the output is right",
      };
    }
    const message = `${counted(cases, "case")} within the rules, score ${+this.#score.toFixed(6)}`;
    return { verdict: "accepted", message, score: this.#score };
  }
}

function failureOf(error: unknown): Verdict {
  if (error instanceof InputError) {
    const message = `line ${error.line}, column ${error.column}: ${error.reason}`;
    return { verdict: "wrong-format", message };
  }
  if (error instanceof BetterThanOurs) {
    return { verdict: "fault", message: `${error.message}: a fault in Optima, please report it` };
  }
  if (!(error instanceof WrongAnswer)) throw error;
  const { message, credit } = error;
  return credit > 0
    ? { verdict: "partial", message, score: credit }
    : { verdict: "wrong-answer", message };
}

/**
 * Checks an output. An exact problem is always solved anew, and `answer` is checked the same way as
 * the output, because answer files are sometimes wrong. Throws an `InputError` for a bad input.
 */
export function checkOutput(
  problem: Problem,
  input: Bytes,
  output: Bytes,
  answer?: Bytes,
): Verdict {
  if (problem.file && answer !== undefined) return checkWithAnswer(problem, input, output, answer);
  const appraisals = (answer === undefined ? [output] : [output, answer])
    .map((file) => new Appraisal(file));
  const tokens = new Tokenizer(input);
  let cases = 0;
  for (const instance of problem.solver.read(tokens)) {
    const appraise = caseAppraiser(problem, instance, ++cases);
    for (const appraisal of appraisals) appraisal.follow(cases, appraise);
  }
  tokens.expectEnd();

  const [ofOutput, ofAnswer] = appraisals.map((appraisal) => appraisal.finish(problem, cases));
  if (ofAnswer === undefined || ofAnswer.verdict === "accepted") return ofOutput;
  return answerAtFault(ofOutput, ofAnswer);
}

function answerAtFault(ofOutput: Verdict, ofAnswer: Verdict): Verdict {
  const lead = ofOutput.verdict === "accepted" ? "the output is right, but ANSWER" : "ANSWER";
  return { verdict: "fault", message: `${lead} is at fault: ${ofAnswer.message}` };
}

/** A problem file with no `solve` has to trust the answer. */
function checkWithAnswer(problem: Problem, input: Bytes, output: Bytes, answer: Bytes): Verdict {
  const { file } = problem;
  if (!file!.solves) return checkOutput(file!.answered(wordsIn(answer)), input, output);
  const tokens = new Tokenizer(input);
  const cases = [...problem.solver.read(tokens)];
  tokens.expectEnd();
  const text = writeFile(problem.solver, cases).chunks();
  const solved = file!.answered(solutionOf(problem, text));
  const ofOutput = checkOutput(solved, text, output);
  const ofAnswer = checkAnswer(solved, text, wordsIn(answer));
  return ofAnswer.verdict === "accepted" ? ofOutput : answerAtFault(ofOutput, ofAnswer);
}

/**
 * Checks an answer file. A problem file's may also be just what its `check` needs, as `solve` is.
 */
export function checkAnswer(
  problem: Problem,
  input: Uint8Array | Uint8Array[],
  answer: Uint8Array | string,
): Verdict {
  return problem.file && wordsIn(answer) === wordsIn(solutionOf(problem, input))
    ? { verdict: "accepted", message: "the answer is the reference's" }
    : checkOutput(problem, input, answer);
}

function solutionOf({ solver }: Problem, input: Bytes): string {
  const [instance] = solver.read(new Tokenizer(input));
  return (solver as ExactSolver<unknown, string>).solve(instance);
}

/** A file's tokens, in whatever encoding it was saved. */
export function wordsIn(file: Bytes): string {
  const tokens = new Tokenizer(file, { layout: "output" });
  const words: string[] = [];
  while (!tokens.atEnd()) words.push(tokens.word("a token"));
  return words.join("\n");
}

function caseAppraiser(
  problem: Problem,
  instance: unknown,
  caseNumber: number,
): (output: Tokenizer) => number | void {
  if ("score" in problem) return (output) => problem.score(instance, output);
  const best = problem.solver.solve(instance);
  return (output) => problem.check(instance, output, best, caseNumber);
}
