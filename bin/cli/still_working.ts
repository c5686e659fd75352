// Tells a terminal that a long solve has not hung. A solver never yields, so an alarm does it.
import { type Alarm, alarmFor } from "./alarm.ts";
import { canShowProgress, CLEAR_LINE, toStderr } from "./terminal.ts";

const PATIENCE_MILLISECONDS = 2000;

/** The alarm of the work under way, and the time at which it goes off. */
let watch: { readonly alarm: Alarm; due: number } | undefined;

/** Runs `work`, which must print nothing. If it takes long, a status line says so until it ends. */
export async function sayingStillWorking<Result>(
  work: () => Result | Promise<Result>,
): Promise<Result> {
  if (!canShowProgress()) return await work();
  const alarm = alarmFor(`${CLEAR_LINE}Still working. Ctrl-C gives up.`);
  watch = { alarm, due: performance.now() + PATIENCE_MILLISECONDS };
  alarm.set(PATIENCE_MILLISECONDS);
  try {
    return await work();
  } finally {
    alarm[Symbol.dispose]();
    if (performance.now() >= watch.due) toStderr(CLEAR_LINE);
    watch = undefined;
  }
}

/** Runs something that waits for others, as a read of typed input does, and so is no work. */
export function offTheClock<Result>(wait: () => Result): Result {
  if (watch === undefined || performance.now() >= watch.due) return wait();
  watch.alarm.set(0);
  const left = Math.max(watch.due - performance.now(), Number.EPSILON);
  const result = wait();
  watch.due = performance.now() + left;
  watch.alarm.set(left);
  return result;
}
