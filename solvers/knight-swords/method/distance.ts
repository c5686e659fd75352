import type { Adjacency } from "./adjacency.ts";

/** More than any number of days, and small enough to add up. */
export const NEVER = 1 << 28;

/** The fewest days from `source` to each city, or `NEVER`. */
export function daysFrom({ starts, targets }: Adjacency, source: number): Int32Array {
  const days = new Int32Array(starts.length).fill(NEVER);
  const queue = new Int32Array(starts.length);
  days[source] = 0;
  queue[0] = source;
  for (let head = 0, tail = 1; head < tail; head++) {
    const city = queue[head];
    for (let arc = starts[city]; arc < starts[city + 1]; arc++) {
      const next = targets[arc];
      if (days[next] !== NEVER) continue;
      days[next] = days[city] + 1;
      queue[tail++] = next;
    }
  }
  return days;
}
