// Where `judge` gets its tests: the generated suite, or a folder of the user's.
import type { Problem } from "../../solvers/_kit/problem.ts";
import { generateFile, type Recipe, suiteOf } from "../../solvers/_kit/suite.ts";
import { UserError } from "../cli/command.ts";
import { onFile } from "../cli/files.ts";

export interface Test {
  readonly name: string;
  /** How a generated test is made. */
  readonly recipe?: Recipe;
  readonly inputPath?: string;
  readonly answerPath?: string;
  /** Throws a `UserError` if a file cannot be read. */
  input(): Uint8Array;
}

/** Where a folder has both, the .out is likelier to be what some program printed. */
const ANSWER_ENDINGS = [".ans", ".out"];

export function generatedTests(problem: Problem): Test[] {
  return suiteOf(problem).map((recipe) => ({
    name: recipe.name,
    recipe,
    input: () => new TextEncoder().encode(generateFile(problem, recipe).toString()),
  }));
}

/** A folder's NAME.in files, with 2 before 10. */
export function folderTests(folder: string): Test[] {
  const files = onFile("read", folder, () => new Set(listFiles(folder)));
  const names = [...files].filter((file) => file.endsWith(".in")).map((file) => file.slice(0, -3));
  if (names.length === 0) throw new UserError(`${folder} has no tests: no file is named NAME.in`);
  const prefix = folder.endsWith("/") ? folder : `${folder}/`;
  return names.sort().sort(new Intl.Collator("en", { numeric: true }).compare).map((name) => {
    const inputPath = `${prefix}${name}.in`;
    const ending = ANSWER_ENDINGS.find((ending) => files.has(name + ending));
    return {
      name,
      inputPath,
      answerPath: ending && prefix + name + ending,
      input: () => readWhole(inputPath),
    };
  });
}

function listFiles(folder: string): string[] {
  return [...Deno.readDirSync(folder)].filter((entry) => !entry.isDirectory).map(({ name }) =>
    name
  );
}

/** Refuses a device or a pipe, which may never end. */
export function readWhole(path: string): Uint8Array {
  return onFile("read", path, () => {
    if (!Deno.statSync(path).isFile) throw new Error("it is not a regular file");
    return Deno.readFileSync(path);
  });
}

/** The command that prints a generated input. */
export function generateLine({ id }: Problem, { shape, seed, size }: Recipe): string {
  return `optima generate ${id} --shape ${shape.name} --seed ${seed} --size ${size}`;
}
