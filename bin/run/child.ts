// A started program, and the way to start one that every platform has.

/** A program's standard input: bytes, or a file. */
export type Input = readonly Uint8Array[] | { readonly path: string };

/** How a program ended: one of the two is null. */
export interface Ending {
  readonly exitCode: number | null;
  /** Such as "SIGSEGV". */
  readonly signal: string | null;
}

/** A program that runs in a process group of its own. */
export interface Child {
  readonly stdout: ReadableStream<Uint8Array>;
  readonly stderr: ReadableStream<Uint8Array>;
  /** Settles when the program ends, whatever it leaves running. */
  readonly ended: Promise<Ending>;
  /** Lets the program go if it is held, and tells when it started, by `performance.now()`. */
  release(): number;
  /** The peak memory so far, or null where it cannot be measured. */
  peakBytes(): number | null;
  /** Ends the program and all that it started. */
  kill(): void;
  /** Waits until what was killed is gone. */
  dispose(): Promise<void>;
}

export type Launcher = (command: readonly string[], input: Input) => Promise<Child>;

/** Kills a process, or with a negative id a whole group. */
export function killIfAlive(id: number): void {
  try {
    Deno.kill(id, "SIGKILL");
  } catch {
    // It has ended already.
  }
}

/** Starts a program directly, with its input on a pipe. Deno tells nothing of its memory. */
export async function launchPlain(command: readonly string[], input: Input): Promise<Child> {
  const isWindows = Deno.build.os === "windows";
  const chunks = "path" in input ? [await Deno.readFile(input.path)] : input;
  const startedAt = performance.now();
  const process = new Deno.Command(command[0], {
    args: command.slice(1),
    stdin: "piped",
    stdout: "piped",
    stderr: "piped",
    detached: !isWindows,
  }).spawn();
  // A program is free to leave its input unread.
  ReadableStream.from(chunks).pipeTo(process.stdin).catch(() => {});

  let hasEnded = false;
  return {
    stdout: process.stdout,
    stderr: process.stderr,
    ended: process.status.then(({ code, signal }) => {
      hasEnded = true;
      return { exitCode: signal ? null : code, signal };
    }),
    release: () => startedAt,
    peakBytes: () => null,
    kill(): void {
      if (!isWindows) killIfAlive(-process.pid);
      else if (!hasEnded) {
        new Deno.Command("taskkill", { args: ["/F", "/T", "/PID", `${process.pid}`] }).outputSync();
      }
    },
    dispose: () => Promise.resolve(),
  };
}
