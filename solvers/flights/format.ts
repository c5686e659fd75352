import { atMost, type Field, field } from "../_io/field.ts";
import type { Tokenizer } from "../_io/tokenizer.ts";
import type { Writer } from "../_io/writer.ts";
import { readCases } from "../_kit/solver.ts";
import { RouteMap } from "./method/route_map.ts";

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

/** What all cases with one number of airports share. */
interface CaseSize {
  readonly routes: Field;
  readonly routeFields: readonly Field[];
  readonly rates: Int32Array;
  readonly map: RouteMap;
}

function caseSize(airports: number): CaseSize {
  return {
    routes: atMost(LIMITS.routes, airports * (airports - 1)),
    routeFields: [atMost(LIMITS.from, airports), atMost(LIMITS.to, airports), LIMITS.miles],
    rates: new Int32Array(airports),
    map: new RouteMap(airports),
  };
}

/** A file may hold very many tiny cases, so those of one size share their arrays and fields. */
export function read(input: Tokenizer): Iterable<FlightsInstance> {
  const sizes = new Map<number, CaseSize>();
  const tables = new Map<number, Int32Array[]>();
  const rateFields = new Map<number, Field>();
  const mostSquares = input.contest ? LIMITS.squares.max : LIMITS.squares.ceiling;
  let squares = 0;
  return readCases(input, LIMITS.cases, () => {
    const airports = input.integer(LIMITS.airports);
    squares += airports * airports;
    if (squares > mostSquares) {
      input.fail(`the sum of N² must be at most ${mostSquares}, found ${squares}`);
    }
    const size = shared(sizes, airports, caseSize);
    const routes = input.integer(size.routes);
    input.mayEndLine();
    const fare = input.integer(LIMITS.fare);
    input.endLine();
    const table = input.table(routes, size.routeFields, shared(tables, routes, routeTable));
    size.map.check(input, table[0], table[1]);
    const rates = input.list(airports, shared(rateFields, fare, rateField), size.rates);
    return { fare, from: table[0], to: table[1], miles: table[2], rates };
  });
}

function shared<Part>(parts: Map<number, Part>, key: number, make: (key: number) => Part): Part {
  return parts.get(key) ?? parts.set(key, make(key)).get(key)!;
}

function routeTable(routes: number): Int32Array[] {
  return [new Int32Array(routes), new Int32Array(routes), new Int32Array(routes)];
}

function rateField(fare: number): Field {
  return atMost(LIMITS.rate, fare - 1);
}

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
export function writeAnswer(output: Writer, money: number): void {
  if (Number.isInteger(money)) return output.line(money);
  const scaled = Math.round(money * 1e8);
  const whole = Math.floor(scaled / 1e8) | 0;
  const fraction = scaled - whole * 1e8 | 0;
  output.text(fraction === 0 ? `${whole}\n` : `${whole}.${String(1e8 + fraction).slice(1)}\n`);
}
