import { field } from "../_io/field.ts";
import type { Writer } from "../_io/writer.ts";

/**
 * An airline's one-way routes between airports numbered from 1. The trip goes from the first
 * airport to the last.
 *
 * @example
 * ```ts
 * import { type FlightsInstance, solveFlights } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance: FlightsInstance = { fare: 10, from: [1], to: [2], miles: [7], rates: [2, 2] };
 * assertEquals(solveFlights(instance).money, 70);
 * ```
 */
export interface FlightsInstance {
  /** F: the yen that a flight costs for each of its miles. */
  readonly fare: number;
  /** A: the airport that each route leaves. */
  readonly from: ArrayLike<number>;
  /** B: the airport that each route reaches. */
  readonly to: ArrayLike<number>;
  /** C: the miles that each route earns. */
  readonly miles: ArrayLike<number>;
  /** R: the yen that each airport gives for a mile. */
  readonly rates: ArrayLike<number>;
}

const MOST_AIRPORTS = 2000;

export const LIMITS = {
  cases: field("T", 1, 40_000, { meaning: "cases", ceiling: MOST_AIRPORTS ** 2 / 4 }),
  airports: field("N", 2, 400, { meaning: "airports", ceiling: MOST_AIRPORTS }),
  squares: field("ΣN²", 4, 160_000, { meaning: "over all cases", ceiling: MOST_AIRPORTS ** 2 }),
  routes: field("M", 1, MOST_AIRPORTS ** 2, { meaning: "routes", upTo: "N(N−1)" }),
  fare: field("F", 1, 100, { meaning: "the fare for a mile" }),
  from: field("A", 1, MOST_AIRPORTS, { meaning: "a route's start", of: "route", upTo: "N" }),
  to: field("B", 1, MOST_AIRPORTS, { meaning: "a route's end", of: "route", upTo: "N" }),
  miles: field("C", 1, 100, { meaning: "a route's miles", of: "route" }),
  rate: field("R", 0, 99, { meaning: "the yen for a mile", of: "airport", upTo: "F−1" }),
} as const;

export function write(output: Writer, cases: readonly FlightsInstance[]): void {
  output.line(cases.length);
  for (const { fare, from, to, miles, rates } of cases) {
    output.line(rates.length, from.length);
    output.line(fare);
    output.table({ from, to, miles });
    output.list(rates);
  }
}

/** A whole amount as it is, and any other to eight places. `toFixed` would be much slower. */
export function writeMoney(output: Writer, money: number): void {
  if (Number.isInteger(money)) return output.line(money);
  const scaled = Math.round(money * 1e8);
  const whole = Math.floor(scaled / 1e8) | 0;
  const fraction = scaled - whole * 1e8 | 0;
  output.text(fraction === 0 ? `${whole}\n` : `${whole}.${String(1e8 + fraction).slice(1)}\n`);
}
