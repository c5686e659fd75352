// Files that go into a build, and files that come out of it.
import { createHash } from "node:crypto";
import { join } from "node:path";
import { PROBLEM_IDS } from "../../solvers/mod.ts";
import { exists, onFile } from "../cli/files.ts";
import { ROOT } from "./task.ts";

export const MAIN: string = join(ROOT, "bin/main.ts");

/** Each problem's worker, if it has one. No import leads to these, so a build must name them. */
export const WORKERS: readonly { id: string; path: string }[] = PROBLEM_IDS
  .map((id) => ({ id, path: join(ROOT, "solvers", id, "method/worker.ts") }))
  .filter(({ path }) => exists(path));

/** The folder of each SIMD kernel. */
export const KERNELS: readonly string[] = Array.from(
  Deno.readDirSync(join(ROOT, "solvers/_kernels")),
  ({ name }) => `solvers/_kernels/${name}`,
).filter((folder) => exists(join(ROOT, folder, "assembly.ts"))).sort();

/** Writes a program that hands one module's `solver` to another's `main`, and returns its path. */
export function writeEntry(scratch: string, solverPath: string, mainPath: string): string {
  const specifier = (path: string): string => JSON.stringify(import.meta.resolve(`../../${path}`));
  const entry = join(scratch, "entry.js");
  Deno.writeTextFileSync(
    entry,
    `import { solver } from ${specifier(solverPath)};
    import { main } from ${specifier(mainPath)};
    main(solver);`,
  );
  return entry;
}

/** The text of a file in bin/launcher. */
export function launcherFile(name: string): string {
  return Deno.readTextFileSync(join(ROOT, "bin/launcher", name));
}

/** The SHA-256 of these files' contents, one after another. */
export function checksum(...paths: string[]): string {
  const hash = createHash("sha256");
  for (const path of paths) hash.update(Deno.readFileSync(path));
  return hash.digest("hex");
}

/** Copies a file into place whole or not at all, even over a program that is running. */
export function deliver(source: string, destination: string): void {
  const draft = `${destination}.${Deno.pid}.part`;
  onFile("write", destination, () => {
    try {
      Deno.copyFileSync(source, draft);
      Deno.renameSync(draft, destination);
    } finally {
      if (exists(draft)) Deno.removeSync(draft);
    }
  });
}
