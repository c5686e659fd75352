// An executable made without `deno compile`: a shell script, then an archive of Deno and a bundle.
import { join } from "node:path";
import { loadSolver, PROBLEM_IDS } from "../../solvers/mod.ts";
import { checksum, launcherFile, MAIN, WORKERS, writeEntry } from "./artifacts.ts";
import { runDeno, runTool } from "./task.ts";

export const HEADER_START = "#!/bin/sh\n# Optima, self-contained.\n";

/** Builds the file, and returns its path. */
export async function buildSelfContained(scratch: string): Promise<string> {
  const [runtime, program] = [join(scratch, "runtime"), join(scratch, "program")];
  Deno.mkdirSync(runtime);
  Deno.copyFileSync(Deno.execPath(), join(runtime, "deno"));
  await bundle(program, scratch);
  const archive = join(scratch, "archive.tgz");
  await runTool("tar", ["-czf", archive, "-C", scratch, "runtime", "program"]);

  const output = join(scratch, "optima");
  Deno.writeTextFileSync(output, header(fingerprint(runtime), fingerprint(program)));
  Deno.writeFileSync(output, Deno.readFileSync(archive), { append: true, mode: 0o755 });
  return output;
}

async function bundle(folder: string, scratch: string): Promise<void> {
  await runDeno("bundle", ["--code-splitting", "--minify", `--outdir=${folder}`, MAIN]);
  for (const { id, path } of WORKERS) {
    await runDeno("bundle", ["--minify", `--output=${join(folder, `${id}.worker.js`)}`, path]);
  }
  for (const id of PROBLEM_IDS) {
    if (!("solve" in await loadSolver(id))) continue;
    const entry = writeEntry(scratch, `solvers/${id}/solve.ts`, "bin/build/plain_solve_main.ts");
    await runDeno("bundle", ["--minify", `--output=${join(folder, `only-${id}.js`)}`, entry]);
  }
  // Deno would otherwise take the files' kind from any package.json above the cache.
  Deno.writeTextFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
}

/** Names a folder by its content, so that builds share what is the same and mix up nothing. */
function fingerprint(folder: string): string {
  const paths = Array.from(Deno.readDirSync(folder), ({ name }) => join(folder, name));
  return checksum(...paths.sort()).slice(0, 16);
}

function header(runtime: string, program: string): string {
  const script = ["settings.sh", "cache.sh", "unpack.sh"].map(launcherFile).join("");
  const start = `${HEADER_START}runtime=runtime-${runtime} program=program-${program}`;
  const lines = `${start}\n${script}`.split("\n").length;
  return `${start} archive_line=${lines}\n${script}`;
}
