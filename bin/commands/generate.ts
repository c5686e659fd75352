import type { Problem } from "../../solvers/_kit/problem.ts";
import { DEFAULT_SEED, generateFile, referenceOutput, suiteOf } from "../../solvers/_kit/suite.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { requireAtMostOne } from "../cli/arguments.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { makeFolder, requireFree, saveFile } from "../cli/files.ts";
import { definitions } from "../cli/layout.ts";
import { requireKnown } from "../cli/suggest.ts";
import { note, print, printLines, showProgress } from "../cli/terminal.ts";

export async function run(call: Call): Promise<number> {
  requireAtMostOne(call, ["list", "suite", "shape"]);
  requireAtMostOne(call, ["list", "suite", "size"]);
  const problem = await loadProblem(call.operands[0]);
  const seed = call.integer("seed", 0, 2 ** 52) ?? DEFAULT_SEED;
  const folder = call.text("suite");
  if (call.has("list")) listShapes(problem);
  else if (folder !== undefined) await writeSuite(problem, seed, folder, call.has("force"));
  else {
    const names = problem.shapes.map(({ name }) => name);
    const name = requireKnown("shape", call.text("shape") ?? "random", names);
    const shape = problem.shapes[names.indexOf(name)];
    const size = call.integer("size", problem.size.min, problem.size.max) ?? shape.size;
    print(generateFile(problem, { shape, seed, size }));
  }
  return EXIT.success;
}

function listShapes({ shapes, size }: Problem): void {
  printLines(definitions(
    shapes.map((shape) => [shape.name, `${shape.purpose} (${size.name}=${shape.size})`]),
  ));
}

async function writeSuite(
  problem: Problem,
  seed: number,
  folder: string,
  overwrite: boolean,
): Promise<void> {
  const tests = suiteOf(problem, seed);
  requireFree(
    tests.flatMap(({ name }) => [`${folder}/${name}.in`, `${folder}/${name}.out`]),
    overwrite,
  );
  makeFolder(folder);
  for (const [index, test] of tests.entries()) {
    showProgress(`Writing test ${index + 1} of ${tests.length}: ${test.name}`);
    const input = generateFile(problem, test);
    const output = await referenceOutput(problem, input.chunks());
    saveFile(`${folder}/${test.name}.in`, input, overwrite);
    saveFile(`${folder}/${test.name}.out`, output, overwrite);
  }
  note(`Wrote ${tests.length} tests to ${folder}`);
}
