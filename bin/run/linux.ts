// What Linux knows of a process and Deno does not pass on.
import type { Ending } from "./child.ts";

const PR_SET_CHILD_SUBREAPER = 36;
/** `struct rusage` as 64-bit words, and the place in it of `ru_maxrss`, which counts KiB. */
const USAGE = { words: 18, peak: 4 } as const;
// deno-fmt-ignore
const SIGNALS = [
  "HUP", "INT", "QUIT", "ILL", "TRAP", "ABRT", "BUS", "FPE", "KILL", "USR1", "SEGV", "USR2", "PIPE",
  "ALRM", "TERM", "STKFLT", "CHLD", "CONT", "STOP", "TSTP", "TTIN", "TTOU", "URG", "XCPU", "XFSZ",
  "VTALRM", "PROF", "WINCH", "IO", "PWR", "SYS",
];

const LIBC_CALLS = {
  prctl: { parameters: ["i32", "usize", "usize", "usize", "usize"], result: "i32" },
  wait4: { parameters: ["i32", "buffer", "i32", "buffer"], result: "i32", nonblocking: true },
} as const;

const libc = openLibc();

function openLibc(): Deno.DynamicLibrary<typeof LIBC_CALLS>["symbols"] | undefined {
  if (Deno.build.os !== "linux") return undefined;
  if (Deno.permissions.querySync({ name: "ffi" }).state !== "granted") return undefined;
  try {
    return Deno.dlopen("libc.so.6", LIBC_CALLS).symbols;
  } catch {
    return undefined;
  }
}

/** Makes us the parent of any descendant whose own parent ends. False where that cannot be done. */
export function adoptOrphans(): boolean {
  return libc?.prctl(PR_SET_CHILD_SUBREAPER, 1n, 0n, 0n, 0n) === 0;
}

/** An ended process, with the largest peak of itself and the descendants that it waited for. */
export interface Reaped extends Ending {
  readonly peakBytes: number;
}

/** Waits for a child to end, or with a negative id any in that group. Undefined if none is left. */
export async function reap(id: number): Promise<Reaped | undefined> {
  const status = new Int32Array(1);
  const usage = new BigInt64Array(USAGE.words);
  if (await libc!.wait4(id, status, 0, usage) < 0) return undefined;
  const signal = status[0] & 0x7f;
  return {
    exitCode: signal === 0 ? status[0] >> 8 : null,
    signal: signal === 0 ? null : signalName(signal),
    peakBytes: Number(usage[USAGE.peak]) * 1024,
  };
}

export function signalName(number: number): string {
  return `SIG${SIGNALS[number - 1] ?? number}`;
}

/** A running process and its descendants. */
export function familyOf(id: number): number[] {
  const family = [id];
  for (const member of family) {
    try {
      for (const thread of Deno.readDirSync(`/proc/${member}/task`)) {
        const children = Deno.readTextFileSync(`/proc/${member}/task/${thread.name}/children`);
        for (const [child] of children.matchAll(/\d+/g)) family.push(Number(child));
      }
    } catch {
      // It ended while we looked.
    }
  }
  return family;
}

/** A running process's peak memory so far; 0 if it has ended. */
export function peakBytesOf(id: number): number {
  try {
    const status = Deno.readTextFileSync(`/proc/${id}/status`);
    return Number(status.match(/^VmHWM:\s*(\d+) kB/m)?.[1] ?? 0) * 1024;
  } catch {
    return 0;
  }
}
