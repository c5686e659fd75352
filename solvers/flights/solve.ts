// Between two exchanges one flies a shortest path, and either leaves the first with no miles or
// reaches the second with no money: otherwise miles could move to whichever pays better. So an
// airport has two states: no miles, where the question is the least money that is enough, and no
// money, where it is the least miles. Money + F · miles never grows along a trip, so Dijkstra's
// method settles the states backwards from the last airport, in order of that worth.
//
// From one state to the next, one flies to a stop, exchanges, and either goes on with no miles or
// lands somewhere with no money. At the stop only money + R · miles counts, so each stop keeps just
// its least such purse. A start too near to earn the miles that the purse must keep is settled
// already, since F yen do better than a mile. O(N³) for the distances, and no more for the states.
import type { ExactSolver } from "../_kit/solver.ts";
import { type FlightsInstance, LIMITS, write, writeMoney } from "./format.ts";
import { Needs } from "./method/needs.ts";
import { read } from "./method/reader.ts";

export interface FlightsAnswer {
  /** The least money with which the trip can start. */
  readonly money: number;
  /** The settled states. They are there at least `forPlan`. */
  readonly needs: Needs | undefined;
}

export const solver: ExactSolver<FlightsInstance, FlightsAnswer> = {
  read,
  write,
  solve,
  writeAnswer: (output, { money }) => writeMoney(output, money),
};

const TINY_CASE = 3;
/** So few airports in all, as in a sample, do not repay setting up the shared memory. */
const FEW_AIRPORTS = 16;
let airportsSoFar = 0;
let sharedNeeds: Needs | undefined;

/** A file may hold very many cases, so all within the contest's limit work in the same memory. */
function needsFor(airports: number): Needs {
  if (airports > LIMITS.airports.max) return new Needs(airports);
  if (!sharedNeeds && (airportsSoFar += airports) < FEW_AIRPORTS) return new Needs(airports);
  return sharedNeeds ??= new Needs(LIMITS.airports.max);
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

export function solve(instance: FlightsInstance, forPlan = false): FlightsAnswer {
  const airports = instance.rates.length;
  // The first flight is always paid for in full. That settles most tiny cases with no search.
  const direct = forPlan || airports > TINY_CASE ? 0 : unbeatableDirectRoute(instance);
  if (direct > 0) return { money: instance.fare * direct, needs: undefined };
  const needs = needsFor(airports);
  return { money: needs.settle(instance), needs };
}
