// For tests of the launchers and the build.
import { MAY_USE_SYSTEM, ROOT, run, type RunOptions } from "./system.ts";

export const SMOKE_TEST = `${ROOT}.github/smoke_test.sh`;

/** What the shell scripts may count on. Deno, Node and npm are not among them. */
const BASIC_TOOLS = "cat chmod find gzip head mkdir mktemp mv readlink rm sed tail tar touch uname";

/** The path of a program on PATH. */
function findTool(name: string): string | undefined {
  return Deno.env.get("PATH")!.split(":").map((folder) => `${folder}/${name}`).find((path) => {
    try {
      return Deno.statSync(path).isFile;
    } catch {
      return false;
    }
  });
}

/** Whether a test that needs this program can run. */
export function hasTool(name: string): boolean {
  return MAY_USE_SYSTEM && findTool(name) !== undefined;
}

/** The whole environment of a new user, whose PATH is one folder of basic tools. */
export function newUser(folder: string, extraTools: string[] = []) {
  const env = { HOME: `${folder}/home`, PATH: `${folder}/tools`, TMPDIR: `${folder}/tmp` };
  for (const path of Object.values(env)) Deno.mkdirSync(path);
  for (const name of [...BASIC_TOOLS.split(" "), ...extraTools]) {
    Deno.symlinkSync(findTool(name)!, `${env.PATH}/${name}`);
  }
  return env;
}

/**
 * Files that will be started are written by another process. Tests run as threads of this one, and
 * a child that one of them forks meanwhile would hold the file open, and make it "busy".
 */
export function writeScript(path: string, body: string): void {
  writeExecutable(path, `#!/bin/sh\n${body}\n`);
}

export function writeExecutable(path: string, text: string): void {
  inShell('printf %s "$2" >"$1" && chmod +x "$1"', path, text);
}

/** Copies the source and `more` into `folder`, and returns the copy's root. */
export function copyCheckout(folder: string, more: string[] = []): string {
  const root = `${folder}/check out`;
  const names = ["deno.json", "mod.ts", "bench", "bin", "solvers", ...more];
  Deno.mkdirSync(root);
  inShell('cp -R "$@"', ...names.map((name) => ROOT + name), root);
  return root;
}

export function inShell(script: string, ...words: string[]): void {
  const args = ["-c", script, "sh", ...words];
  const { success, stderr } = new Deno.Command("sh", { args }).outputSync();
  if (!success) throw new Error(new TextDecoder().decode(stderr));
}

export function namesIn(folder: string): string[] {
  return Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();
}

/** Runs a task with this Deno. It asks neither JSR nor for the runtime of `deno compile`. */
export function task(args: string[], { env, ...options }: RunOptions = {}, root = ROOT) {
  const importMap = Deno.env.get("OPTIMA_IMPORT_MAP") || `${ROOT}bin/offline/import_map.json`;
  return run(`${root}/bin/task`, args, {
    ...options,
    env: {
      OPTIMA_DENO: Deno.execPath(),
      OPTIMA_OFFLINE: "1",
      OPTIMA_IMPORT_MAP: importMap.replace(ROOT, `${root.replace(/\/$/, "")}/`),
      ...env,
    },
  });
}
