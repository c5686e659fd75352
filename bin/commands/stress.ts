import { escapeControls } from "../../solvers/_io/text.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { DEFAULT_SEED } from "../../solvers/_kit/suite.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { makeFolder, requireWritable, saveFile } from "../cli/files.ts";
import { jsonLine } from "../cli/json.ts";
import { wrap } from "../cli/layout.ts";
import { problemOf } from "../cli/problem.ts";
import { note, print, printLines, showProgress } from "../cli/terminal.ts";
import { verdictLabel } from "../judge/outcome.ts";
import { referenceOf } from "../judge/reference.ts";
import { Interruption } from "../run/interruption.ts";
import { limitsLine, limitsOf, UNMEASURED } from "../run/limits.ts";
import { programOf } from "../run/program.ts";
import { measuresMemory, type Run } from "../run/runner.ts";
import { hunt } from "../stress/hunt.ts";
import {
  effortLine,
  type Expected,
  expectedFor,
  type Finding,
  findingJson,
  findingLines,
  isShownWhole,
  noFindingLines,
  problemFileNotes,
} from "../stress/report.ts";
import { Shrinker } from "../stress/shrinker.ts";
import { Trials } from "../stress/trials.ts";

const DEFAULT_SECONDS = 30;
/** A run that is stopped after this share of the time is worth a word: it may have hung. */
const LONG_SHARE = 1 / 5;
/** What one run of a reference may take: a share of the time, but no less than some seconds. */
const FOR_REFERENCE = { share: 1 / 5, seconds: 2 } as const;

interface Report {
  readonly trials: Trials;
  readonly seconds: number;
  /** How long the program had been running when the time ran out, if that was long. */
  readonly cutShort?: number;
  readonly found?: Finding & { readonly expected: Expected };
}

export async function run(call: Call): Promise<number> {
  const problem = await problemOf(call);
  const seed = call.integer("seed", 0, 2 ** 52) ?? DEFAULT_SEED;
  const folder = call.text("out");
  const stem = folder && `${folder}/stress-${seed}`;
  if (folder) {
    makeFolder(folder);
    for (const ending of [".in", ".out"]) requireWritable(stem + ending, call.has("force"));
  }

  using interruption = new Interruption();
  const report = await stress(call, problem, seed, interruption.signal);
  const { found, trials } = report;
  if (!found && trials.effort.inputs === 0 && interruption.status === undefined) {
    throw new UserError(
      trials.reach?.account ?? "no run ended within --time, so nothing was tested",
    );
  }
  const output = found?.expected.output;
  try {
    if (found && stem) {
      saveFile(`${stem}.in`, new TextDecoder().decode(found.failure.input), call.has("force"));
      if (output !== undefined) saveFile(`${stem}.out`, output, call.has("force"));
    }
  } finally {
    if (call.has("json")) printJson(call, report, seed);
    else printText(call, report);
  }
  if (found && stem) note(`Saved ${stem}.in${output === undefined ? "" : ` and ${stem}.out`}`);
  return interruption.status ?? (found ? EXIT.negative : EXIT.success);
}

/** The clock starts once the programs are built, and at its end whatever runs is stopped. */
async function stress(
  call: Call,
  problem: Problem,
  seed: number,
  interrupted: AbortSignal,
): Promise<Report> {
  const allowed = call.positive("time") ?? DEFAULT_SECONDS;
  const patience = Math.max(allowed * FOR_REFERENCE.share, FOR_REFERENCE.seconds);
  using reach = await referenceOf(call, problem, interrupted, patience);
  using program = await programOf(call, problem, interrupted);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const stop = AbortSignal.any([interrupted, AbortSignal.timeout(Math.ceil(allowed * 1000))]);

  const limits = limitsOf(call, problem);
  let status = (): string => "Hunting";
  let cutShort: number | undefined;
  const runOnce = async (input: Uint8Array): Promise<Run> => {
    showProgress(`${status()}. ${effortLine(trials, elapsed())}`);
    const run = await program.run(input, stop);
    if (run.stopped === "aborted" && run.seconds > allowed * LONG_SHARE) cutShort = run.seconds;
    return run;
  };
  const trials: Trials = new Trials(problem, runOnce, limits, reach, stop);
  const find = await hunt(trials, seed, stop, () => elapsed() / allowed);
  if (!find) return { trials, seconds: elapsed(), cutShort };

  const shrinker = new Shrinker(trials, find, stop);
  status = () => `${verdictLabel(find.failure)} on ${shrinker.failure.input.length} bytes`;
  const isMinimal = await shrinker.shrink();
  const found: Report["found"] = {
    failure: shrinker.failure,
    shape: find.recipe.shape.name,
    foundBytes: find.failure.input.length,
    shrinking: isMinimal ? "minimal" : interrupted.aborted ? "interrupted" : "out-of-time",
    expected: await expectedFor(problem, shrinker.failure),
  };
  return { trials, seconds: elapsed(), found };
}

function printText(call: Call, { trials, seconds, cutShort, found }: Report): void {
  const { problem } = trials;
  const needsSaving = found && !isShownWhole(found) && !call.has("out");
  printLines([
    ...(found ? findingLines(problem, found, found.expected) : noFindingLines(trials)),
    effortLine(trials, seconds),
    ...(cutShort
      ? [`The last run was stopped after ${cutShort.toFixed(1)} s, with no verdict.`]
      : []),
    ...problemFileNotes(trials).flatMap((line) => wrap(escapeControls(line))),
    limitsLine(call, problem),
    ...(measuresMemory() ? [] : [UNMEASURED]),
    ...(needsSaving ? ["The input is cut short here; add --out DIR to save all of it."] : []),
  ]);
}

function printJson(call: Call, { trials, seconds, found }: Report, seed: number): void {
  const { reach } = trials;
  problemFileNotes(trials).forEach((line) => note(line));
  print(jsonLine({
    problem: trials.problem.id,
    limits: limitsOf(call, trials.problem),
    seed,
    tried: { ...trials.effort, seconds },
    reference: reach ? { size: reach.size, stopped: reach.account ?? null } : null,
    failure: found ? findingJson(found, found.expected) : null,
  }));
}
