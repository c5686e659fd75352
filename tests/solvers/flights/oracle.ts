import { assert, assertAlmostEquals, assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import type { FlightsInstance } from "../../../solvers/flights/format.ts";
import type { FlightsSolution } from "../../../solvers/flights/plan.ts";
import { randomAirline } from "../../../solvers/flights/shapes/airlines.ts";

type Purse = [miles: number, money: number];

const LONGEST_WALK = 14;
const ROUNDING = 1e-6;

export function smallCase(random: Random): FlightsInstance {
  const airports = random.between(2, 7);
  const routes = airports + random.between(-1, 3);
  const instance = randomAirline(random, airports, routes, random.pick([1, 3, 10, 100, 100]), 100);
  // Short routes among long ones make detours worth while.
  const miles = Array.from(instance.miles, (long) => random.chance(0.4) ? long % 5 + 1 : long);
  return { ...instance, miles };
}

/** The corners of all that is at least as good as some blend of these purses, by rising miles. */
function corners(purses: Purse[]): Purse[] {
  const hull: Purse[] = [];
  for (const [miles, money] of purses.sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    if (hull.length > 0 && money >= hull.at(-1)![1]) continue;
    while (hull.length >= 2) {
      const [a, b] = hull.slice(-2);
      if ((b[1] - a[1]) * (miles - a[0]) < (money - a[1]) * (b[0] - a[0])) break;
      hull.pop();
    }
    hull.push([miles, money]);
  }
  return hull;
}

function beforeExchange(enough: Purse[], rate: number): Purse[] {
  if (rate === 0) return enough;
  return corners([...enough, ...enough.map(([miles, money]): Purse => [miles + money / rate, 0])]);
}

function beforeFlight(enough: Purse[], earned: number, price: number): Purse[] {
  const shifted = enough.map(([miles, money]): Purse => [miles - earned, money + price]);
  const crossings = shifted.slice(1).flatMap((b, index): Purse[] => {
    const a = shifted[index];
    return a[0] < 0 && b[0] > 0 ? [[0, a[1] + (b[1] - a[1]) * a[0] / (a[0] - b[0])]] : [];
  });
  return corners([...crossings, ...shifted.map((p): Purse => [Math.max(0, p[0]), p[1]])]);
}

/**
 * Tries every walk, a flight at a time from its end. The rules are linear, so the purses that are
 * enough for the rest of a given walk form a polygon, which allows for every choice of exchanges.
 */
export function bruteForce({ fare, from, to, miles, rates }: FlightsInstance): string {
  let least = Infinity;
  const extend = (airport: number, enough: Purse[], flights: number) => {
    if (airport === 1) least = Math.min(least, enough[0][1]);
    if (flights === LONGEST_WALK) return;
    const onLanding = beforeExchange(enough, rates[airport - 1]);
    for (let route = 0; route < from.length; route++) {
      if (to[route] !== airport || from[route] === rates.length) continue;
      extend(from[route], beforeFlight(onLanding, miles[route], fare * miles[route]), flights + 1);
    }
  };
  extend(rates.length, [[0, 0]], 0);
  return `${least}\n`;
}

export function replay(instance: FlightsInstance, solution: FlightsSolution) {
  let [airport, money, miles] = [1, solution.money, 0];
  for (const { route, from, to, exchanged, moneyLeft, milesLeft } of solution.flights) {
    assertEquals([from, from, to], [airport, instance.from[route - 1], instance.to[route - 1]]);
    assert(exchanged >= 0 && exchanged <= miles + ROUNDING, "the miles are not in hand");
    money += exchanged * instance.rates[airport - 1] - instance.fare * instance.miles[route - 1];
    assert(money >= -ROUNDING, "the fare is not in hand");
    miles += instance.miles[route - 1] - exchanged;
    airport = to;
    assertAlmostEquals(moneyLeft, money, ROUNDING);
    assertAlmostEquals(milesLeft, miles, ROUNDING);
  }
  assertEquals(airport, instance.rates.length);
}
