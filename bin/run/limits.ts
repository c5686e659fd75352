import type { About } from "../../solvers/_kit/problem.ts";
import type { Call } from "../cli/command.ts";

export const LIMIT_FLAGS = ["time-limit", "memory-limit"];
export const UNMEASURED = "Memory cannot be measured on this platform, so it had no limit.";

/** What one run of a program may use. */
export interface Limits {
  readonly seconds: number;
  readonly megabytes: number;
}

/** The limits that a call asks for, or else the problem's. */
export function limitsOf(call: Call, { resources }: About): Limits {
  return {
    seconds: call.positive("time-limit") ?? resources.seconds,
    megabytes: call.positive("memory-limit") ?? resources.megabytes,
  };
}

/** A line that tells a call's limits and whose they are. */
export function limitsLine(call: Call, problem: About): string {
  const { seconds, megabytes } = limitsOf(call, problem);
  const byDefault = problem.resources.ours ? "ours; the contest's are unknown" : "the contest's";
  const [time, memory] = LIMIT_FLAGS.map((flag) => call.has(flag) ? "yours" : byDefault);
  return time === memory
    ? `Limits: ${seconds} s and ${megabytes} MB (${time})`
    : `Limits: ${seconds} s (${time}) and ${megabytes} MB (${memory})`;
}
