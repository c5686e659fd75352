// For tests that need files or child processes.
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const OPTIMA = `${ROOT}bin/optima`;

/** These tests start the launchers and other scripts, so they need a POSIX shell too. */
export const MAY_USE_SYSTEM = Deno.build.os !== "windows" &&
  (["read", "write", "run", "env"] as const)
    .every((name) => Deno.permissions.querySync({ name }).state === "granted");

/** A test that gets an empty folder of its own. It is skipped where it may not use one. */
export function systemTest(name: string, body: (folder: string) => void | Promise<void>): void {
  Deno.test({
    name,
    ignore: !MAY_USE_SYSTEM,
    async fn() {
      const folder = await Deno.realPath(await Deno.makeTempDir({ prefix: "optima test " }));
      try {
        await body(folder);
      } finally {
        await Deno.remove(folder, { recursive: true });
      }
    },
  });
}

export interface RunOptions {
  input?: string | Uint8Array;
  cwd?: string;
  env?: Record<string, string>;
  clearEnv?: boolean;
}

/** Runs a program to its end. */
export async function run(
  program: string,
  args: string[],
  { input = "", ...rest }: RunOptions = {},
) {
  const child = new Deno.Command(program, {
    args,
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    ...rest,
  }).spawn();
  // A program may end before it has read everything.
  const fed = new Blob([input as BlobPart]).stream().pipeTo(child.stdin).catch(() => {});
  const { code, stdout, stderr } = await child.output();
  await fed;
  const decoder = new TextDecoder();
  return { code, stdout: decoder.decode(stdout), stderr: decoder.decode(stderr) };
}

/** Runs Optima from source. */
export function optima(args: string[], options?: RunOptions) {
  return run(OPTIMA, args, options);
}
