// What `judge` prints.
import { counted, escapeControls } from "../../solvers/_io/text.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { styled } from "../cli/terminal.ts";
import { UNMEASURED } from "../run/limits.ts";
import type { Run } from "../run/runner.ts";
import { runSections, section, shellLine, titled } from "./display.ts";
import { formatScore, verdictLabel } from "./outcome.ts";
import type { Result } from "./result.ts";
import { generateLine, type Test } from "./tests.ts";

const INPUT_LINES = 10;

/** Rows are printed as they come, so the widths are fixed beforehand. */
export class Table {
  readonly #nameWidth: number;
  readonly #verdictWidth: number;

  constructor(problem: Problem, tests: readonly Test[]) {
    const widths = tests.map(({ name }) => escapeControls(name).length);
    this.#nameWidth = widths.reduce((a, b) => Math.max(a, b), "Test".length);
    this.#verdictWidth = "score" in problem ? "AC 1234567.1234".length : "Verdict".length;
  }

  heading(): string {
    const verdict = "Verdict".padEnd(this.#verdictWidth);
    return styled("bold", this.#line("Test", verdict, "Time", "Memory", ""));
  }

  row(result: Result): string {
    const { test, verdict, message, run } = result;
    const style = verdict === "AC" ? "green" : verdict === "FAULT" ? "yellow" : "red";
    const label = styled(style, verdictLabel(result).padEnd(this.#verdictWidth));
    const remark = verdict === "AC" ? "" : escapeControls(message);
    return this.#line(escapeControls(test.name), label, timeOf(run), memoryOf(run), remark);
  }

  #line(name: string, verdict: string, time: string, memory: string, remark: string): string {
    return [name.padEnd(this.#nameWidth), verdict, time.padStart(8), memory.padStart(9), remark]
      .join("  ").trimEnd();
  }
}

function timeOf(run?: Run): string {
  return run ? `${run.seconds.toFixed(3)} s` : "-";
}

function memoryOf(run?: Run): string {
  return typeof run?.megabytes === "number" ? `${run.megabytes.toFixed(1)} MB` : "-";
}

/** Whether the program is to blame. */
export function isFailure({ verdict }: Result): boolean {
  return verdict !== "AC" && verdict !== "FAULT";
}

/** A scored problem's total over the tests that were passed. */
export function totalScore(problem: Problem, results: readonly Result[]): number | null {
  if (!("score" in problem)) return null;
  return results.reduce((total, { verdict, score }) => total + (verdict === "AC" ? score! : 0), 0);
}

export function summaryLines(
  problem: Problem,
  results: readonly Result[],
  tests: number,
): string[] {
  const { AC: passed = [], ...others } = Object.groupBy(results, ({ verdict }) => verdict);
  const tallies = Object.entries(others).map(([verdict, alike]) => `${alike.length} ${verdict}`);
  if (results.length < tests) tallies.push(`${tests - results.length} not run`);
  const headline = [`Passed ${passed.length} of ${counted(tests, "test")}`, ...tallies].join(", ");
  const score = totalScore(problem, results);
  const faults = results.flatMap(({ fault }) => fault ? [escapeControls(fault)] : []);
  return [
    "",
    styled(passed.length === tests ? "green" : "red", `${headline}.`),
    ...(score === null ? [] : [`Score of those passed: ${formatScore(score)}; lower is better.`]),
    ...usageLines(results.flatMap(({ run }) => run ? [run] : [])),
    ...(faults.length > 0 ? titled("Faults of the tests, not of your program", faults) : []),
  ];
}

function usageLines(runs: readonly Run[]): string[] {
  if (runs.length === 0) return [];
  const slowest = runs.reduce((a, b) => b.seconds > a.seconds ? b : a);
  if (slowest.megabytes === null) return [`Most time: ${timeOf(slowest)}.`, UNMEASURED];
  const largest = runs.reduce((a, b) => b.megabytes! > a.megabytes! ? b : a);
  return [`Most time: ${timeOf(slowest)}. Most memory: ${memoryOf(largest)}.`];
}

/** A failure in full. `stress` is the command line that would look for a smaller one. */
export function failureLines(problem: Problem, result: Result, stress: string[]): string[] {
  const { name, recipe, inputPath, input } = result.test;
  return [
    "",
    styled("bold", `First failure: ${escapeControls(name)}`),
    `  ${verdictLabel(result)}: ${escapeControls(result.message)}`,
    ...(recipe ? [`  This test: ${recipe.shape.purpose}`] : []),
    ...section(inputPath ? `Input, ${escapeControls(inputPath)}` : "Input", input(), INPUT_LINES),
    ...runSections(result.run!),
    ...(recipe ? titled("To get this input", [generateLine(problem, recipe)]) : []),
    ...titled("To look for the smallest one that fails", [shellLine(stress)]),
  ];
}

export function resultJson(problem: Problem, result: Result): Record<string, unknown> {
  const { test, verdict, message, score, run, fault } = result;
  return {
    name: test.name,
    verdict,
    message,
    score: score ?? null,
    seconds: run?.seconds ?? null,
    megabytes: run?.megabytes ?? null,
    exitCode: run?.exitCode ?? null,
    signal: run?.signal ?? null,
    fault: fault ?? null,
    generate: test.recipe ? generateLine(problem, test.recipe) : null,
  };
}
