import { join } from "node:path";
import { loadProblem, PROBLEM_IDS } from "../../solvers/mod.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { exists, makeFolder, saveFile } from "../cli/files.ts";
import { wrap } from "../cli/layout.ts";
import { note } from "../cli/terminal.ts";
import { VERSION } from "../cli/version.ts";
import { KERNELS, writeEntry } from "./artifacts.ts";
import { ROOT, runTask, runTool, userPath } from "./task.ts";
import { compact, withoutDeadCode, withShortLiterals } from "./trim.ts";

/** Judges limit the size of a source file. */
const TOO_MANY_BYTES = 50_000;

async function writeSubmissions(call: Call, scratch: string): Promise<number> {
  const folder = userPath(call.text("out") ?? join(ROOT, "dist/submissions"));
  makeFolder(folder);
  for (const id of PROBLEM_IDS) {
    const whole = await heading(id) + withShortLiterals(withoutDeadCode(await bundle(id, scratch)));
    const text = sizeOf(whole) < TOO_MANY_BYTES ? whole : compact(whole);
    const bytes = sizeOf(text);
    if (bytes >= TOO_MANY_BYTES) {
      throw new UserError(`${id}.js has ${bytes} bytes, and must stay under ${TOO_MANY_BYTES}`);
    }
    const path = join(folder, `${id}.js`);
    saveFile(path, text, true);
    note(`Wrote ${path} (${bytes} bytes)`);
  }
  return EXIT.success;
}

function sizeOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

async function heading(id: string): Promise<string> {
  const { title, source, method } = await loadProblem(id);
  const lines = [
    `${title}, from ${source}.`,
    `${method}.`,
    `Written by Optima ${VERSION}, under the MIT licence.`,
    "Reads standard input, under Node 18 or later and under Deno.",
  ].flatMap((paragraph) => wrap(paragraph));
  return `${lines.map((line) => `// ${line}\n`).join("")}"use strict";\n`;
}

/** A solver too large for the judge has a smaller one beside it. */
function solverFile(id: string): string {
  return exists(join(ROOT, "solvers", id, "method/submission.ts"))
    ? "method/submission.ts"
    : "solve.ts";
}

async function bundle(id: string, scratch: string): Promise<string> {
  const entry = writeEntry(
    scratch,
    `solvers/${id}/${solverFile(id)}`,
    "bin/build/submission_main.ts",
  );
  const output = join(scratch, `${id}.js`);
  // With nothing to import or export, this format is plain script that is also a valid module.
  const flags = ["--quiet", "--format=cjs", `--import-map=${twinsMap(scratch)}`];
  await runTool(Deno.execPath(), ["bundle", ...flags, `--output=${output}`, entry]);
  return Deno.readTextFileSync(output).replace(/^\/\/ .*entry\.js\n/gm, "");
}

/** Writes an import map that puts each kernel's plain twin in its place, and returns its path. */
function twinsMap(scratch: string): string {
  const twins = KERNELS.map((folder) =>
    ["mod.ts", "plain.ts"].map((file) => import.meta.resolve(`../../${folder}/${file}`))
  );
  const path = join(scratch, "twins.json");
  Deno.writeTextFileSync(path, JSON.stringify({ imports: Object.fromEntries(twins) }));
  return path;
}

await runTask({
  name: "submissions",
  flags: [{ name: "out", value: "DIR", help: "where to write (default: dist/submissions)" }],
  details: "Writes ID.js for each problem: one readable file that reads standard input and " +
    "prints the answer, under Node 18 or later and under Deno.",
  example: "bin/task submissions",
}, writeSubmissions);
