import type { Problem } from "../../solvers/_kit/problem.ts";
import { DEFAULT_SEED } from "../../solvers/_kit/suite.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { makeFolder, requireWritable, saveFile } from "../cli/files.ts";
import { jsonLine } from "../cli/json.ts";
import { note, print, printLines, showProgress, styled } from "../cli/terminal.ts";
import { verdictLabel } from "../judge/outcome.ts";
import { Interruption } from "../run/interruption.ts";
import { limitsLine, limitsOf, UNMEASURED } from "../run/limits.ts";
import { measuresMemory, type Run, runProgram } from "../run/runner.ts";
import { hunt } from "../stress/hunt.ts";
import {
  effortLine,
  type Finding,
  findingJson,
  findingLines,
  isShownWhole,
  type Reference,
  referenceFor,
} from "../stress/report.ts";
import { Shrinker } from "../stress/shrinker.ts";
import { Trials } from "../stress/trials.ts";

const DEFAULT_SECONDS = 30;
/** The share of the time that shrinking gets even when the find comes late. */
const SHRINKING_SHARE = 1 / 3;

interface Report {
  readonly trials: Trials;
  readonly seconds: number;
  readonly found?: Finding & { readonly reference: Reference };
}

export async function run(call: Call): Promise<number> {
  const problem = await loadProblem(call.operands[0]);
  const seed = call.integer("seed", 0, 2 ** 52) ?? DEFAULT_SEED;
  const folder = call.text("out");
  const stem = folder && `${folder}/stress-${seed}`;
  if (folder) {
    makeFolder(folder);
    for (const ending of [".in", ".out"]) requireWritable(stem + ending, call.has("force"));
  }

  using interruption = new Interruption();
  const report = await stress(call, problem, seed, interruption.signal);
  const { found } = report;
  try {
    if (found && stem) {
      saveFile(`${stem}.in`, new TextDecoder().decode(found.failure.input), call.has("force"));
      saveFile(`${stem}.out`, found.reference.output, call.has("force"));
    }
  } finally {
    if (call.has("json")) printJson(call, report, seed);
    else printText(call, report);
  }
  if (found && stem) note(`Saved ${stem}.in and ${stem}.out`);
  return interruption.status ?? (found ? EXIT.negative : EXIT.success);
}

/** A run of the hunt may outlast the time, so that a program that hangs gets its verdict. */
async function stress(
  call: Call,
  problem: Problem,
  seed: number,
  interrupted: AbortSignal,
): Promise<Report> {
  const allowed = call.positive("time") ?? DEFAULT_SECONDS;
  const limits = limitsOf(call, problem);
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  const after = (seconds: number): AbortSignal =>
    AbortSignal.any([interrupted, AbortSignal.timeout(Math.ceil(seconds * 1000))]);

  let phase = { signal: interrupted, status: (): string => "Hunting" };
  const trials: Trials = new Trials(problem, (input): Promise<Run> => {
    showProgress(`${phase.status()}. ${effortLine(trials, elapsed())}`);
    return runProgram(call.program, [input], { ...limits, signal: phase.signal });
  }, limits);
  const find = await hunt(trials, seed, after(allowed));
  if (!find) return { trials, seconds: elapsed() };

  const signal = after(Math.max(allowed - elapsed(), allowed * SHRINKING_SHARE));
  const shrinker = new Shrinker(trials, find, signal);
  phase = {
    signal,
    status: () => `${verdictLabel(find.failure)} on ${shrinker.failure.input.length} bytes`,
  };
  const isMinimal = await shrinker.shrink();
  const found: Report["found"] = {
    failure: shrinker.failure,
    shape: find.recipe.shape.name,
    foundBytes: find.failure.input.length,
    shrinking: isMinimal ? "minimal" : interrupted.aborted ? "interrupted" : "out-of-time",
    reference: await referenceFor(problem, shrinker.failure),
  };
  return { trials, seconds: elapsed(), found };
}

function printText(call: Call, { trials, seconds, found }: Report): void {
  const { problem } = trials;
  const needsSaving = found && !isShownWhole(found) && !call.has("out");
  printLines([
    ...(found
      ? findingLines(problem, found, found.reference)
      : [styled("bold", "No failure found.")]),
    effortLine(trials, seconds),
    limitsLine(call, problem),
    ...(measuresMemory() ? [] : [UNMEASURED]),
    ...(needsSaving ? ["The input is cut short here; add --out DIR to save all of it."] : []),
  ]);
}

function printJson(call: Call, { trials, seconds, found }: Report, seed: number): void {
  print(jsonLine({
    problem: trials.problem.id,
    limits: limitsOf(call, trials.problem),
    seed,
    tried: { ...trials.effort, seconds },
    failure: found ? findingJson(found, found.reference) : null,
  }));
}
