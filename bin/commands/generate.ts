import { counted } from "../../solvers/_io/text.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { subtasksHolding } from "../../solvers/_kit/subtasks.ts";
import {
  DEFAULT_SEED,
  DEFAULT_SHAPE,
  generateFile,
  LARGEST_SEED,
  referenceOutput,
  suiteOf,
  type SuiteTest,
} from "../../solvers/_kit/suite.ts";
import { requireAtMostOne } from "../cli/arguments.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { makeFolder, requireFree, saveFile } from "../cli/files.ts";
import { definitions } from "../cli/layout.ts";
import { problemOf, subtaskOf, wholeProblemOf } from "../cli/problem.ts";
import { requireKnown } from "../cli/suggest.ts";
import { note, print, printLines, showProgress } from "../cli/terminal.ts";

export async function run(call: Call): Promise<number> {
  requireAtMostOne(call, ["list", "suite", "shape"]);
  requireAtMostOne(call, ["list", "suite", "size"]);
  const seed = call.integer("seed", 0, LARGEST_SEED) ?? DEFAULT_SEED;
  const folder = call.text("suite");
  if (folder !== undefined) {
    await writeSuite(call, seed, folder);
    return EXIT.success;
  }
  if (call.has("ans")) throw new UserError("--ans needs --suite DIR");
  const problem = await problemOf(call);
  if (call.has("list")) listShapes(problem);
  else {
    const names = problem.shapes.map(({ name }) => name);
    const name = requireKnown("shape", call.text("shape") ?? DEFAULT_SHAPE, names);
    const shape = problem.shapes[names.indexOf(name)];
    const size = call.integer("size", problem.size.min, problem.size.max) ?? shape.size;
    print(generateFile(problem, { shape, seed, size }));
    warnOfPromises(problem);
  }
  return EXIT.success;
}

function warnOfPromises({ file }: Problem): void {
  const warning = file?.warning();
  if (warning) note(warning);
}

function listShapes({ shapes, size }: Problem): void {
  printLines(definitions(
    shapes.map((shape) => [shape.name, `${shape.purpose} (${size.name}=${shape.size})`]),
  ));
}

async function writeSuite(call: Call, seed: number, folder: string): Promise<void> {
  const problem = await wholeProblemOf(call);
  const subtask = subtaskOf(call, problem);
  const belongs = (test: SuiteTest): boolean =>
    subtask === undefined ||
    subtasksHolding(problem, generateFile(problem, test).chunks()).includes(subtask);
  const tests = suiteOf(problem, seed).filter(belongs);
  const pathsOf = ({ name }: SuiteTest): string[] =>
    ["in", call.has("ans") ? "ans" : "out"].map((extension) => `${folder}/${name}.${extension}`);
  requireFree(tests.flatMap(pathsOf), call.has("force"));
  using reach = problem.file &&
    await (await import("../judge/reference.ts")).referenceOf(call, problem);
  let unanswered = 0;
  makeFolder(folder);
  for (const [index, test] of tests.entries()) {
    showProgress(`Writing test ${index + 1} of ${tests.length}: ${test.name}`);
    const input = generateFile(problem, test);
    const output = problem.file
      ? await reach?.answer(new TextEncoder().encode(input.toString()))
      : await referenceOutput(problem, input.chunks());
    const [inputPath, outputPath] = pathsOf(test);
    saveFile(inputPath, input, call.has("force"));
    if (output === undefined) unanswered++;
    else saveFile(outputPath, output, call.has("force"));
  }
  note(`Wrote ${counted(tests.length, "test")} to ${folder}`);
  if (unanswered > 0) {
    note(`${unanswered} of them got no answer. ${reach?.account ?? "The file has no solve."}`);
  }
  warnOfPromises(problem);
}
