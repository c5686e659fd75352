// Runs somebody's program once, within limits, and leaves nothing of it behind. It is no sandbox.
import { captureAll, captureTail } from "./capture.ts";
import { type Child, type Ending, type Input, type Launcher, launchPlain } from "./child.ts";
import { adoptOrphans } from "./linux.ts";
import { LAUNCHER_NAME, launchMeasured } from "./measured_child.ts";
import { cannotStart, requireNotPlainText } from "./startable.ts";

export const MEGABYTE = 2 ** 20;
export const OUTPUT_MEGABYTES = 64;
const MEMORY_WATCH_MS = 25;
/** How long to wait for a pipe that is held by a process that left the program's group. */
const STRAY_PIPE_MS = 1000;
/** A shell's exit statuses for a command that it cannot start. */
const SHELL = { refused: 126, missing: 127 } as const;

export interface RunOptions {
  /** The limit on wall time. */
  readonly seconds: number;
  /** The limit on peak memory, where that can be measured. */
  readonly megabytes?: number;
  /** Ends the run early; see `Interruption`. */
  readonly signal?: AbortSignal;
  /** The best that the platform has, if absent. */
  readonly launcher?: Launcher;
}

export interface Run extends Ending {
  /** The limit that the program broke, or "aborted" if the signal ended it. */
  readonly stopped: "time" | "memory" | "output" | "aborted" | null;
  /** Wall time. */
  readonly seconds: number;
  /** The peak resident memory of its largest process; null where that cannot be measured. */
  readonly megabytes: number | null;
  readonly stdout: Uint8Array;
  /** Only its end is kept. */
  readonly stderr: string;
}

/**
 * Runs a command on an input. Throws a `UserError` if the command cannot be started. The clock is
 * read on this thread, so a caller who wants true times does nothing else meanwhile.
 */
export async function runProgram(
  command: readonly string[],
  input: Input,
  options: RunOptions,
): Promise<Run> {
  const run = await supervise(await launch(command, input, options.launcher), options);
  const isShellsStatus = run.exitCode === SHELL.missing || run.exitCode === SHELL.refused;
  if (isShellsStatus && run.stderr.startsWith(`${LAUNCHER_NAME}:`)) {
    throw cannotStart(command[0], run.exitCode === SHELL.missing);
  }
  return run;
}

/** Whether runs have a peak memory on this platform. */
export function measuresMemory(): boolean {
  return adoptOrphans();
}

async function launch(
  command: readonly string[],
  input: Input,
  launcher: Launcher = measuresMemory() ? launchMeasured : launchPlain,
): Promise<Child> {
  requireNotPlainText(command[0]);
  try {
    return await launcher(command, input);
  } catch (error) {
    const isMissing = error instanceof Deno.errors.NotFound;
    if (!isMissing && !(error instanceof Deno.errors.PermissionDenied)) throw error;
    throw cannotStart(command[0], isMissing);
  }
}

async function supervise(child: Child, options: RunOptions): Promise<Run> {
  let stopped: Run["stopped"] = null;
  const stop = (reason: Run["stopped"]): void => {
    stopped ??= reason;
    child.kill();
  };
  const giveUp = new AbortController();
  const heard = Promise.all([
    captureAll(child.stdout, OUTPUT_MEGABYTES * MEGABYTE, () => stop("output"), giveUp.signal),
    captureTail(child.stderr, giveUp.signal),
  ]);
  const ending = await runToEnd(child, options, stop);
  await child.dispose();
  const patience = setTimeout(() => giveUp.abort(), STRAY_PIPE_MS);
  const [stdout, stderr] = await heard.finally(() => clearTimeout(patience));

  // A run can pass a limit and end before the next look.
  if (isTooLarge(child, options)) stopped ??= "memory";
  if (ending.seconds > options.seconds) stopped ??= "time";
  const peakBytes = child.peakBytes();
  const megabytes = peakBytes === null ? null : peakBytes / MEGABYTE;
  return { ...ending, stopped, megabytes, stdout, stderr };
}

/** Times the program, calls `stop` when it should be stopped, and kills what it leaves running. */
async function runToEnd(
  child: Child,
  options: RunOptions,
  stop: (reason: Run["stopped"]) => void,
): Promise<Ending & { seconds: number }> {
  using watches = new DisposableStack();
  watches.defer(() => child.kill());
  const abort = (): void => stop("aborted");
  options.signal?.addEventListener("abort", abort);
  watches.defer(() => options.signal?.removeEventListener("abort", abort));
  if (options.signal?.aborted) abort();
  if (options.megabytes !== undefined) {
    const look = (): unknown => isTooLarge(child, options) && stop("memory");
    watches.adopt(setInterval(look, MEMORY_WATCH_MS), clearInterval);
  }

  const startedAt = child.release();
  watches.adopt(setTimeout(() => stop("time"), options.seconds * 1000), clearTimeout);
  const ending = await child.ended;
  return { ...ending, seconds: Math.round((performance.now() - startedAt) * 1000) / 1e6 };
}

function isTooLarge(child: Child, { megabytes = Infinity }: RunOptions): boolean {
  return (child.peakBytes() ?? 0) > megabytes * MEGABYTE;
}
