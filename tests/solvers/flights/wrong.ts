import type { FlightsInstance } from "../../../solvers/flights/format.ts";
import { solve } from "../../../solvers/flights/solve.ts";
import type { Attempt } from "../../support/problems.ts";

const RIGHT = {
  /** Whether a stretch between two exchanges may be more than one flight. */
  joinsFlights: true,
  exchangesPart: true,
  landsBrokeTwice: true,
  paysFirst: true,
  rounds: Infinity,
  sellable: (miles: number) => miles,
};

function distancesOf({ from, to, miles, rates }: FlightsInstance, joinsFlights: boolean) {
  const airports = Array.from(rates, (_, airport) => airport);
  const distances = airports.map((a) => airports.map((b) => a === b ? 0 : Infinity));
  for (let j = 0; j < from.length; j++) distances[from[j] - 1][to[j] - 1] = miles[j];
  for (const via of joinsFlights ? airports : []) {
    for (const row of distances) {
      for (const end of airports) row[end] = Math.min(row[end], row[via] + distances[via][end]);
    }
  }
  return distances;
}

/** Rounds of Bellman-Ford over the two states of each airport, with one rule changed. */
function statesWith(mistake: Partial<typeof RIGHT>): Attempt<FlightsInstance> {
  const rules = { ...RIGHT, ...mistake };
  return (instance) => {
    const { fare, rates } = instance;
    const distances = distancesOf(instance, rules.joinsFlights);
    const airports = distances.map((_, airport) => airport);
    const yen = airports.map((airport) => airport === rates.length - 1 ? 0 : Infinity);
    const miles = [...yen];
    const relax = (v: number, w: number, leg: number) => {
      const shortfall = yen[w] - rates[w] * leg;
      yen[v] = Math.min(
        yen[v],
        fare * leg + (rules.paysFirst ? Math.max(0, shortfall) : shortfall),
      );
      if (!rules.exchangesPart || rates[v] === 0) return;
      const kept = Math.max(0, miles[w] - leg);
      miles[v] = Math.min(miles[v], rules.sellable(yen[v] / rates[v]));
      if (rules.landsBrokeTwice) {
        miles[v] = Math.min(miles[v], kept + rules.sellable(fare * leg / rates[v]));
      }
      for (const u of airports) {
        const earned = distances[u][v];
        if (earned < kept || earned === Infinity) continue;
        const topUp = rates[v] * rules.sellable(earned - kept);
        yen[u] = Math.min(yen[u], fare * earned + Math.max(0, fare * leg - topUp));
      }
    };
    for (
      let round = 0, before = "";
      round < rules.rounds && before !== `${yen},${miles}`;
      round++
    ) {
      before = `${yen},${miles}`;
      for (const v of airports) {
        distances[v].forEach((leg, w) => v !== w && leg < Infinity && relax(v, w, leg));
      }
    }
    return `${yen[0]}\n`;
  };
}

function bothWays(instance: FlightsInstance): FlightsInstance {
  const [from, to, miles] = [instance.from, instance.to, instance.miles].map((c) => Array.from(c));
  return { ...instance, from: [...from, ...to], to: [...to, ...from], miles: [...miles, ...miles] };
}

export const wrongSolutions: Record<string, Attempt<FlightsInstance>> = {
  "all-or-nothing": statesWith({ exchangesPart: false }),
  "exchange-at-every-stop": statesWith({ joinsFlights: false }),
  "one-partial-exchange": statesWith({ landsBrokeTwice: false }),
  "miles-before-the-fare": statesWith({ paysFirst: false }),
  "whole-miles": statesWith({ sellable: Math.ceil }),
  "three-rounds": statesWith({ rounds: 3 }),
  "two-way-routes": (instance) => `${solve(bothWays(instance)).money}\n`,
  "six-digits": (instance) => `${solve(instance).money.toPrecision(6)}\n`,
  "infinity-of-a-million": (instance) => `${Math.min(solve(instance).money, 1e6)}\n`,
};
