// Real pipes, terminals and sockets. Deno can make none that is non-blocking, so Python does.
import { ROOT, run, type RunOptions, systemTest } from "./system.ts";
import { hasTool } from "./toolchain.ts";

export const STREAM_KINDS = ["pipe", "terminal", "socket"];

/** A system test that is skipped where there is no Python. */
export function streamTest(name: string, body: (folder: string) => Promise<void>): void {
  if (hasTool("python3")) systemTest(name, body);
  else Deno.test.ignore(name, () => {});
}

/** Runs a command on non-blocking streams, whose other ends are slow. */
export function withSlowPeer(kind: string, command: string[], options: RunOptions = {}) {
  const env = { NO_COLOR: "1", TERM: "dumb" };
  return run("python3", [`${ROOT}tests/support/slow_peer.py`, kind, ...command], {
    ...options,
    env,
  });
}

/** All that a command shows on a terminal. See on_terminal.py. */
export async function onTerminal(
  command: string[],
  { pause = 0, awaited = "", ...options }: RunOptions & { pause?: number; awaited?: string },
) {
  const args = [`${ROOT}tests/support/on_terminal.py`, String(pause), awaited, ...command];
  return (await run("python3", args, options)).stdout;
}
