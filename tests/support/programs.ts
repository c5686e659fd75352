// Programs to judge, as child processes and as functions.
import type { Program } from "../../bin/judge/result.ts";
import type { Run } from "../../bin/run/runner.ts";
import { OPTIMA } from "./system.ts";

export function shell(script: string, ...words: string[]) {
  return ["sh", "-c", script, "sh", ...words];
}

/** A program that writes to `file` the id of a grandchild, and then waits for it. */
export function sleeper(file: string) {
  return shell('sleep 600 & echo $! >"$1.part"; mv "$1.part" "$1"; wait', file);
}

/** A function as a program. If it throws, the program has crashed. */
export function inProcess(answer: (input: Uint8Array) => string): Program {
  const run: Run = {
    exitCode: 0,
    signal: null,
    stopped: null,
    seconds: 0,
    cpuSeconds: null,
    megabytes: null,
    stdout: new Uint8Array(),
    stderr: "",
  };
  return (input) => {
    try {
      return Promise.resolve({ ...run, stdout: new TextEncoder().encode(answer(input)) });
    } catch (error) {
      return Promise.resolve({ ...run, exitCode: 1, stderr: String(error) });
    }
  };
}

/** Waits for something that another process is about to do, and fails if it never does. */
async function eventually<Value>(what: string, look: () => Value | undefined) {
  for (let looks = 0; looks < 3000; looks++) {
    const value = look();
    if (value) return value;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
  throw new Error(`gave up waiting until ${what}`);
}

/** The process id in a file, once it is there. */
export function idIn(file: string) {
  return eventually(`${file} was written`, () => {
    try {
      return Number(Deno.readTextFileSync(file));
    } catch {
      return undefined;
    }
  });
}

export async function assertEnds(id: number) {
  await eventually(`process ${id} ended`, () => {
    try {
      Deno.kill(id, "SIGCONT");
      return Deno.build.os === "linux" && /\) Z /.test(Deno.readTextFileSync(`/proc/${id}/stat`));
    } catch {
      return true;
    }
  });
}

/** Runs Optima until a {@link sleeper} has written `file`, then signals it. The sleeper must end. */
export async function interruptOptima(args: string[], file: string, signal: Deno.Signal) {
  const child = new Deno.Command(OPTIMA, { args, stdout: "piped", stderr: "null" }).spawn();
  const grandchild = await idIn(file).finally(() => child.kill(signal));
  const { code, stdout } = await child.output();
  await assertEnds(grandchild);
  return { code, stdout: new TextDecoder().decode(stdout) };
}

/**
 * Hiring for one candidate, in `awk` so that it starts quickly. It wrongly turns down a candidate
 * who asks for exactly the budget.
 */
export const STINGY = ["awk", 'NR == 1 { w = $2 } NR == 2 { print ($1 < w ? 1 "\\n" 1 : 0) }'];
