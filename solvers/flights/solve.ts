import type { ExactSolver } from "../_kit/solver.ts";
import { type FlightsInstance, LIMITS, read, write, writeAnswer } from "./format.ts";
import { Needs } from "./method/needs.ts";

export const solver: ExactSolver<FlightsInstance, number> = { read, write, solve, writeAnswer };

/** A file may hold very many cases this small, so they all work in the same memory. */
const SMALL_CASE = 64;
const smallNeeds = new Needs(SMALL_CASE);

/** The settled states of a case, good until the next call. */
export function needsOf(instance: FlightsInstance): Needs {
  const airports = instance.rates.length;
  const needs = airports <= SMALL_CASE ? smallNeeds : new Needs(airports);
  needs.settle(instance);
  return needs;
}

/** The miles of a direct route that no other route from the start undercuts, or else 0. */
function unbeatableDirectRoute({ from, to, miles, rates }: FlightsInstance): number {
  let direct = 0;
  let shortest = LIMITS.miles.max;
  for (let route = 0; route < from.length && direct <= shortest; route++) {
    if (from[route] !== 1) continue;
    shortest = Math.min(shortest, miles[route]);
    if (to[route] === rates.length) direct = miles[route];
  }
  return direct === shortest ? direct : 0;
}

/** The least money with which the trip can start. The first flight is always paid for in full. */
export function solve(instance: FlightsInstance): number {
  return instance.fare * unbeatableDirectRoute(instance) || needsOf(instance).worth[0];
}
