import { join } from "node:path";
import { loadProblem, PROBLEM_IDS } from "../../solvers/mod.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { makeFolder, saveFile } from "../cli/files.ts";
import { wrap } from "../cli/layout.ts";
import { note } from "../cli/terminal.ts";
import { VERSION } from "../cli/version.ts";
import { FORMS, script } from "./judge_ready.ts";
import { needsOldNode, OLD_NODE } from "./old_node.ts";
import { ROOT, runTask, userPath } from "./task.ts";

/** Judges limit the size of a source file. */
const TOO_MANY_BYTES = 50_000;

async function writeSubmissions(call: Call): Promise<number> {
  const folder = userPath(call.text("out") ?? join(ROOT, "dist/submissions"));
  makeFolder(folder);
  for (const id of PROBLEM_IDS) await writeSubmission(id, join(folder, `${id}.js`));
  return EXIT.success;
}

async function writeSubmission(id: string, path: string): Promise<void> {
  const { title, source, method } = await loadProblem(id);
  const forOldNode = needsOldNode(source);
  const heading = [
    `${title}, from ${source}.`,
    `${method}.`,
    `Written by Optima ${VERSION}, under the MIT licence.`,
    `Reads standard input, under Node ${forOldNode ? OLD_NODE : 18} or later and under Deno.`,
  ].flatMap((paragraph) => wrap(paragraph)).map((line) => `// ${line}\n`).join("");
  for (const form of FORMS) {
    const text = `${heading}"use strict";\n${await script(id, form, forOldNode)}`;
    const bytes = new TextEncoder().encode(text).length;
    if (bytes >= TOO_MANY_BYTES) continue;
    saveFile(path, text, true);
    return note(`Wrote ${path} (${bytes} bytes, ${form.name})`);
  }
  throw new UserError(`${id}.js must stay under ${TOO_MANY_BYTES} bytes, and does not in any form`);
}

await runTask({
  name: "submissions",
  flags: [{ name: "out", value: "DIR", help: "where to write (default: dist/submissions)" }],
  details: "Writes ID.js for each problem: one file that reads standard input and prints the " +
    "answer, under Node and under Deno. It is as readable as 50,000 bytes allow.",
  example: "bin/task submissions",
}, writeSubmissions);
