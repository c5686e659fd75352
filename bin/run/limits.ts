import type { About, Problem } from "../../solvers/_kit/problem.ts";
import type { Call } from "../cli/command.ts";

export const LIMIT_FLAGS = ["time-limit", "memory-limit"];
export const UNMEASURED = "Memory cannot be measured on this platform, so it had no limit.";

/** Sanitizers are many times slower, pad every block, and hold back 256 MB of freed ones. */
const FOR_DEBUG = { slowdown: 10, growth: 4, extraMegabytes: 512 } as const;
/** The usual stack, which a small memory limit does not take away. */
const LEAST_STACK_MEGABYTES = 8;
export const MEGABYTE = 2 ** 20;

/** What one run of a program may use. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The limits that a call asks for, or else the problem's, lifted for --debug. */
export function limitsOf(call: Call, { resources }: About): Limits {
  const { slowdown, growth, extraMegabytes } = FOR_DEBUG;
  const { seconds, megabytes } = !call.has("debug") ? resources : {
    seconds: +(resources.seconds * slowdown).toFixed(6),
    megabytes: resources.megabytes * growth + extraMegabytes,
  };
  return {
    seconds: call.positive("time-limit") ?? seconds,
    megabytes: call.positive("memory-limit") ?? megabytes,
  };
}

/** How long a program may sleep, block or wait for a core, when `seconds` limits its CPU time. */
export function wallLimit(seconds: number): number {
  return +(2 * seconds + 1).toFixed(6);
}

/**
 * The stack for a memory limit, in whole megabytes. Each thread reserves as much again, and cannot
 * start if that is more than the machine has.
 */
export function stackMegabytes(megabytes: number): number {
  const halfOfMachine = Deno.systemMemoryInfo().total / MEGABYTE / 2;
  return Math.ceil(Math.max(Math.min(megabytes, halfOfMachine), LEAST_STACK_MEGABYTES));
}

/** A line that tells a call's limits and whose they are. */
export function limitsLine(call: Call, problem: About & Pick<Problem, "file">): string {
  const { seconds, megabytes } = limitsOf(call, problem);
  const [stated, ours] = problem.file
    ? ["the file's", "the default"]
    : ["the contest's", "ours; the contest's are unknown"];
  const whose = problem.resources.ours ? ours : stated;
  const byDefault = call.has("debug") ? "lifted for --debug" : whose;
  const [time, memory] = LIMIT_FLAGS.map((flag) => call.has(flag) ? "yours" : byDefault);
  return time === memory
    ? `Limits: ${seconds} s and ${megabytes} MB (${time})`
    : `Limits: ${seconds} s (${time}) and ${megabytes} MB (${memory})`;
}
