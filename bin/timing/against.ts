// `bench --against DIR`: our whole process against somebody else's.
import { timedInput, timedShapes } from "../../bench/suite.ts";
import type { Writer } from "../../solvers/_io/writer.ts";
import type { ExactProblem, Shape } from "../../solvers/_kit/problem.ts";
import { checkOutput } from "../../solvers/_kit/verdict.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { exists, onFile } from "../cli/files.ts";
import { jsonLine } from "../cli/json.ts";
import { note, print, printLines, printTable, showProgress } from "../cli/terminal.ts";
import type { Run } from "../run/runner.ts";
import { describeRun } from "./machine.ts";
import { failureOf, hasFailed, Stopwatch, type Usage } from "./processes.ts";

interface Race {
  readonly name: string;
  readonly ours: Usage;
  readonly theirs: Usage;
  readonly startUp: Usage;
  /** Our time less the start-up, over theirs; null if either answer is wrong. */
  readonly ratio: number | null;
  readonly faults: readonly string[];
}

/** A shorter time is mostly the cost of starting any process, and gives a ratio of noise. */
const LEAST_MS_FOR_THE_MEAN = 20;

export async function raceAgainst(
  call: Call,
  problems: readonly ExactProblem[],
  repeats: number,
): Promise<number> {
  const rivals = findRivals(call.text("against")!, problems);
  using stopwatch = new Stopwatch(repeats);
  const races: Race[] = [];
  for (const [problem, rival] of rivals) {
    for (const shape of timedShapes(problem)) {
      races.push(await race(stopwatch, problem, shape, rival));
    }
  }
  const geometricMean = meanRatio(races);
  if (call.has("json")) print(jsonLine({ ...describeRun(), races, geometricMean }));
  else printRaces(races, geometricMean);
  const faults = races.flatMap(({ name, faults }) => faults.map((fault) => `${name}: ${fault}`));
  faults.forEach(note);
  return faults.length > 0 ? EXIT.negative : EXIT.success;
}

function findRivals(folder: string, problems: readonly ExactProblem[]): Map<ExactProblem, string> {
  const root = onFile("read", folder, () => Deno.realPathSync(folder));
  const rivals = new Map<ExactProblem, string>();
  for (const problem of problems) {
    const path = [`${root}/${problem.id}`, `${root}/${problem.id}.exe`].find(exists);
    if (path) rivals.set(problem, path);
  }
  const absent = problems.filter((problem) => !rivals.has(problem)).map(({ id }) => id).join(", ");
  if (rivals.size === 0) throw new UserError(`${folder} has no executable named ${absent}`);
  if (absent) note(`Not raced, since ${folder} has no executable for them: ${absent}`);
  return rivals;
}

async function race(
  stopwatch: Stopwatch,
  problem: ExactProblem,
  shape: Shape,
  rival: string,
): Promise<Race> {
  const name = `${problem.id}/${shape.name}`;
  showProgress(`Racing on ${name}`);
  const input = timedInput(problem, shape);
  const commands = [stopwatch.solveCommand(problem.id), [rival], stopwatch.emptyCommand()];
  const [ours, theirs, startUp] = await stopwatch.race(commands, input);
  const faults = [
    faultOf("our", problem, input, ours.last),
    faultOf("their", problem, input, theirs.last),
  ].flat();
  const ratio = (ours.usage.milliseconds - startUp.usage.milliseconds) / theirs.usage.milliseconds;
  return {
    name,
    ours: ours.usage,
    theirs: theirs.usage,
    startUp: startUp.usage,
    ratio: faults.length > 0 ? null : +ratio.toPrecision(3),
    faults,
  };
}

function faultOf(whose: string, problem: ExactProblem, input: Writer, run: Run): string[] {
  if (hasFailed(run)) return [`${whose} program failed: ${failureOf(run)}`];
  const { verdict, message } = checkOutput(problem, input.chunks(), run.stdout);
  return verdict === "accepted" ? [] : [`${whose} answer is wrong: ${message}`];
}

function meanRatio(races: readonly Race[]): number | null {
  const logarithms = races
    .filter(({ ratio, theirs }) =>
      ratio !== null && ratio > 0 && theirs.milliseconds > LEAST_MS_FOR_THE_MEAN
    )
    .map(({ ratio }) => Math.log(ratio!));
  if (logarithms.length === 0) return null;
  return +Math.exp(logarithms.reduce((sum, each) => sum + each) / logarithms.length).toPrecision(3);
}

function printRaces(races: readonly Race[], geometricMean: number | null): void {
  printTable(
    [
      "INPUT",
      "OURS MS",
      "START-UP MS",
      "THEIRS MS",
      "RATIO",
      "OURS MB",
      "START-UP MB",
      "THEIRS MB",
    ],
    races.map(({ name, ours, startUp, theirs, ratio }) => [
      name,
      ...[ours, startUp, theirs].map(({ milliseconds }) => milliseconds.toFixed(1)),
      ratio?.toFixed(2) ?? "wrong",
      ...[ours, startUp, theirs].map(({ megabytes }) => megabytes?.toFixed(0) ?? "-"),
    ]),
    "lrrrrrrr",
  );
  printLines([
    "",
    "RATIO is (ours − start-up) / theirs, where start-up is that of an empty Deno program.",
    `Geometric mean where theirs takes over ${LEAST_MS_FOR_THE_MEAN} ms: ${
      geometricMean?.toFixed(2) ?? "none does"
    }`,
  ]);
}
