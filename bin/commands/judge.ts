import type { Problem } from "../../solvers/_kit/problem.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { jsonLine } from "../cli/json.ts";
import { print, printLines, showProgress } from "../cli/terminal.ts";
import {
  failureLines,
  isFailure,
  resultJson,
  summaryLines,
  Table,
  totalScore,
} from "../judge/report.ts";
import { judgeTest, type Program, type Result } from "../judge/result.ts";
import { folderTests, generatedTests, type Test } from "../judge/tests.ts";
import { Interruption } from "../run/interruption.ts";
import { LIMIT_FLAGS, limitsLine, limitsOf } from "../run/limits.ts";
import { programOf } from "../run/program.ts";

export async function run(call: Call): Promise<number> {
  const problem = await loadProblem(call.operands[0]);
  const folder = call.text("tests");
  const tests = folder === undefined ? generatedTests(problem) : folderTests(folder);
  using interruption = new Interruption();
  const results = await judgeAll(call, problem, tests, interruption.signal);
  const failure = results.find(isFailure);

  if (call.has("json")) {
    print(jsonLine({
      problem: problem.id,
      limits: limitsOf(call, problem),
      passed: results.filter(({ verdict }) => verdict === "AC").length,
      total: tests.length,
      score: totalScore(problem, results),
      tests: results.map((result) => resultJson(problem, result)),
    }));
  } else {
    printLines(summaryLines(problem, results, tests.length));
    if (failure) printLines(failureLines(problem, failure, stressWords(call)));
  }
  if (interruption.status !== undefined) return interruption.status;
  if (failure) return EXIT.negative;
  const hasFault = results.some(({ verdict, fault }) => fault || verdict === "FAULT");
  return hasFault ? EXIT.unusable : EXIT.success;
}

async function judgeAll(
  call: Call,
  problem: Problem,
  tests: readonly Test[],
  signal: AbortSignal,
): Promise<Result[]> {
  const limits = limitsOf(call, problem);
  using ready = await programOf(call, problem, signal);
  const program: Program = (input) => ready.run(input, signal);
  const table = new Table(problem, tests);
  const results: Result[] = [];
  for (const [index, test] of tests.entries()) {
    showProgress(`Running test ${index + 1} of ${tests.length}: ${test.name}`);
    const result = await judgeTest(problem, test, program, limits);
    if (!result) break;
    if (!call.has("json")) {
      // The heading waits for the first result, so that a command that cannot start prints nothing.
      if (index === 0) printLines([limitsLine(call, problem), "", table.heading()]);
      printLines([table.row(result)]);
    }
    const isShownInFull = isFailure(result) && !results.some(isFailure);
    results.push(isShownInFull ? result : withoutOutput(result));
  }
  return results;
}

/** Keeps memory bounded when every test brings a flood. */
function withoutOutput({ run, ...rest }: Result): Result {
  return { ...rest, run: run && { ...run, stdout: new Uint8Array() } };
}

function stressWords(call: Call): string[] {
  const limits = LIMIT_FLAGS.filter(call.has).flatMap((flag) => [`--${flag}`, call.text(flag)!]);
  return ["optima", "stress", call.operands[0], ...limits, "--", ...call.program];
}
