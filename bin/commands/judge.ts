import { escapeControls } from "../../solvers/_io/text.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { jsonLine } from "../cli/json.ts";
import { wrap } from "../cli/layout.ts";
import { subtaskOf, wholeProblemOf } from "../cli/problem.ts";
import { note, print, printLines, showProgress } from "../cli/terminal.ts";
import { pointsLines, standingsOf, sumOf } from "../judge/points.ts";
import type { Reach } from "../judge/reach.ts";
import { referenceOf } from "../judge/reference.ts";
import {
  cleaningNotes,
  failureLines,
  isFailure,
  problemFileNotes,
  resultJson,
  summaryLines,
  totalScore,
} from "../judge/report.ts";
import { judgeTest, type Result, testsOfSubtask } from "../judge/result.ts";
import { passedWithStderr, Table } from "../judge/table.ts";
import { generatedTests, givenTests, type TestSet } from "../judge/tests.ts";
import { Interruption } from "../run/interruption.ts";
import { limitsLine, limitsOf } from "../run/limits.ts";
import { programOf } from "../run/program.ts";

export async function run(call: Call): Promise<number> {
  const problem = await wholeProblemOf(call);
  const subtask = subtaskOf(call, problem);
  const all = call.has("tests") ? givenTests(call.texts("tests")) : generatedTests(problem);
  const set = subtask === undefined ? all : testsOfSubtask(problem, all, subtask);
  using interruption = new Interruption();
  using reach = await referenceOf(call, problem, interruption.signal);
  const results = await judgeAll(call, problem, set, interruption.signal, reach);
  const fileNotes = problemFileNotes(problem, results, reach);
  const total = set.tests.length;
  const standings = standingsOf(problem, results, results.length === total, subtask);
  const failure = results.find(isFailure);

  if (call.has("json")) {
    [...set.notes, ...cleaningNotes(results), ...fileNotes].forEach((line) => note(line));
    print(jsonLine({
      problem: problem.id,
      limits: limitsOf(call, problem),
      passed: results.filter(({ verdict }) => verdict === "AC").length,
      total,
      score: totalScore(problem, results),
      points: standings.length > 0 ? sumOf(standings, "points") : null,
      subtasks: standings,
      tests: results.map((result) => resultJson(call, result)),
    }));
  } else {
    printLines([
      ...summaryLines(problem, results, total),
      ...fileNotes.flatMap((line) => wrap(escapeControls(line))),
      ...(failure ? failureLines(call, failure) : []),
      ...pointsLines(standings, results),
    ]);
  }
  if (interruption.status !== undefined) return interruption.status;
  if (failure) return EXIT.negative;
  const hasFault = results.some(({ verdict, fault }) => fault || verdict === "FAULT");
  return hasFault ? EXIT.unusable : EXIT.success;
}

async function judgeAll(
  call: Call,
  problem: Problem,
  { tests, notes }: TestSet,
  signal: AbortSignal,
  reach?: Reach,
): Promise<Result[]> {
  const limits = limitsOf(call, problem);
  using program = await programOf(call, problem, signal);
  const table = new Table(problem, tests);
  const results: Result[] = [];
  for (const [index, test] of tests.entries()) {
    if (signal.aborted) break;
    showProgress(`Running test ${index + 1} of ${tests.length}: ${test.name}`);
    const result = await judgeTest(
      problem,
      test,
      (input) => program.run(input, signal),
      limits,
      reach && ((input) => reach.answer(input, signal)),
    );
    if (!result || (signal.aborted && result.isUnchecked)) break;
    if (!call.has("json")) {
      // The heading waits for the first result, so that a command that cannot start prints nothing.
      if (index === 0) {
        printLines([limitsLine(call, problem), ...notes.map(escapeControls), "", table.heading()]);
      }
      printLines([table.row(result)]);
    }
    const isShown = [isFailure, passedWithStderr].some((is) => is(result) && !results.some(is));
    results.push(isShown ? result : withoutOutput(result));
  }
  return results;
}

/** Keeps memory bounded when every test brings a flood. */
function withoutOutput({ run, ...rest }: Result): Result {
  return { ...rest, run: run && { ...run, stdout: new Uint8Array() } };
}
