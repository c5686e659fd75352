import { checkedInstance } from "../_kit/solver.ts";
import type { FlightsInstance } from "./format.ts";
import type { Needs } from "./method/needs.ts";
import { needsOf, solver } from "./solve.ts";

/**
 * The least money to start with, and a trip that it pays for. Amounts are exact but for the rounding
 * of doubles.
 *
 * @example
 * ```ts
 * import { type FlightsSolution, solveFlights } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance = { fare: 10, from: [1, 2], to: [2, 3], miles: [7, 9], rates: [2, 2, 2] };
 * const solution: FlightsSolution = solveFlights(instance);
 * assertEquals(solution.flights.map(({ exchanged }) => exchanged), [0, 7]);
 * ```
 */
export interface FlightsSolution {
  /** The yen in hand at the start. */
  readonly money: number;
  /** The flights in the order flown, each with the exchange made before boarding. */
  readonly flights: readonly {
    /** The route's number, from 1. */
    readonly route: number;
    /** The airport that it leaves. */
    readonly from: number;
    /** The airport that it reaches. */
    readonly to: number;
    /** The miles exchanged at `from` before boarding; may be 0. */
    readonly exchanged: number;
    /** The yen in hand on landing. */
    readonly moneyLeft: number;
    /** The miles in hand on landing. */
    readonly milesLeft: number;
  }[];
}

/** A shortest path to `end`, an airport counted from 0, and the miles exchanged before it. */
interface Stretch {
  readonly exchanged: number;
  readonly end: number;
}

/** An amount under this is only rounding, and is shown as none. */
const ROUNDING = 1e-7;

function tidy(amount: number): number {
  return Math.abs(amount) < ROUNDING ? 0 : amount;
}

/**
 * Each exchange is worked out from what its state needs. Worked out from the running balance, a
 * rounding error would grow by the ratio of the rates at every step.
 */
function* stretches({ fare, rates }: FlightsInstance, needs: Needs): Generator<Stretch> {
  const { inbound, worth, next, topUp } = needs;
  const airports = rates.length;
  let milesToSell = 0;
  for (let state = 0; state % airports !== airports - 1; state = next[state]) {
    const [start, stop, end] = [state % airports, topUp[state], next[state] % airports];
    if (stop >= 0) {
      const earned = inbound.distance(stop, start);
      const shortfall = fare * (earned + inbound.distance(end, stop)) - worth[state];
      yield { exchanged: milesToSell, end: stop };
      yield { exchanged: Math.max(0, shortfall) / rates[stop], end };
      milesToSell = 0;
    } else if (state < airports) {
      yield { exchanged: milesToSell, end };
      milesToSell = rates[end] > 0 ? inbound.distance(end, start) : 0;
    } else if (end === start) milesToSell = worth[state] / fare;
    else yield { exchanged: fare * inbound.distance(end, start) / rates[start], end };
  }
}

/** The index of the route for each pair of airports counted from 0, row by row. */
function routesByPair({ from, to, rates }: FlightsInstance): Int32Array {
  const routes = new Int32Array(rates.length * rates.length);
  for (let route = 0; route < from.length; route++) {
    routes[(from[route] - 1) * rates.length + to[route] - 1] = route;
  }
  return routes;
}

export function plan(instance: FlightsInstance, money: number): FlightsSolution {
  const { fare, miles, rates } = instance;
  const needs = needsOf(instance);
  const routes = routesByPair(instance);
  const flights: FlightsSolution["flights"][number][] = [];
  let [here, moneyLeft, milesLeft] = [0, money, 0];
  for (const stretch of stretches(instance, needs)) {
    let exchanged = tidy(stretch.exchanged);
    for (const there of needs.inbound.path(stretch.end, here).reverse().slice(1)) {
      const route = routes[here * rates.length + there];
      moneyLeft = tidy(moneyLeft + exchanged * rates[here] - fare * miles[route]);
      milesLeft += miles[route] - exchanged;
      flights.push({
        route: route + 1,
        from: here + 1,
        to: there + 1,
        exchanged,
        moneyLeft,
        milesLeft,
      });
      [here, exchanged] = [there, 0];
    }
  }
  return { money, flights };
}

/**
 * Finds the least money with which to fly from the first airport to the last, exchanging miles on
 * the way (AtCoder Grand Contest 072 E, Flights 2).
 *
 * @example
 * ```ts
 * import { solveFlights } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { money, flights } = solveFlights({
 *   fare: 10,
 *   from: [1, 2, 2, 3],
 *   to: [2, 4, 3, 2],
 *   miles: [7, 9, 1, 1],
 *   rates: [2, 2, 9, 2],
 * });
 * assertEquals(money, 106);
 * assertEquals(flights.map(({ to }) => to), [2, 3, 2, 4]);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits.
 */
export function solveFlights(instance: FlightsInstance): FlightsSolution {
  const checked = checkedInstance(solver, instance);
  return plan(checked, solver.solve(checked));
}
