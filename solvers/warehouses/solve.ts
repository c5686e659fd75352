// A warehouse takes any load up to its capacity, so the answer is the lesser of M and the capacity
// of the roomiest lots of which no two are joined. Find those by branch and bound: solve
// unconnected zones apart, try the most joined lot both empty and built on, and give up where a
// cover by cliques shows that the best so far cannot be beaten. O(1.47^N) branches at worst.
import type { ExactSolver } from "../_kit/solver.ts";
import { read, type WarehousesInstance, write, writeAnswer } from "./format.ts";
import { CliqueBound } from "./method/clique_bound.ts";
import { type Park, parkOf } from "./method/park.ts";
import { type Zone, Zoning } from "./method/zones.ts";

export const solver: ExactSolver<WarehousesInstance, number> = { read, write, solve, writeAnswer };

/** Lots to build on, counted from 0, and their capacity together, which stays below 2^53. */
export interface Choice {
  readonly lots: readonly number[];
  readonly tons: number;
}

/** A target that even no lots at all beat. */
const ANYTHING = -1;

/** The most tons that can be stored. */
export function solve(instance: WarehousesInstance): number {
  return Math.min(instance.goods, roomiestChoice(instance).tons);
}

export function roomiestChoice(instance: WarehousesInstance): Choice {
  const everyLot = Array.from(instance.capacities, (_, lot) => lot);
  return new Search(parkOf(instance)).best(everyLot, ANYTHING)!;
}

/** Each method returns the best choice if that holds more than `target`, and otherwise nothing. */
class Search {
  readonly #park: Park;
  readonly #bound: CliqueBound;
  readonly #zoning: Zoning;

  constructor(park: Park) {
    this.#park = park;
    this.#bound = new CliqueBound(park);
    this.#zoning = new Zoning(park);
  }

  best(lots: readonly number[], target: number): Choice | undefined {
    if (!this.#bound.mayExceed(lots, target)) return undefined;
    const zones = this.#zoning.split(lots);
    let chosen: number[] = [];
    let tons = 0;
    for (let i = 0; i < zones.length; i++) {
      // Only the last zone, which is the largest, knows how much it must add.
      const part = this.#bestInZone(zones[i], i === zones.length - 1 ? target - tons : ANYTHING);
      if (part === undefined) return undefined;
      chosen = chosen.concat(part.lots);
      tons += part.tons;
    }
    return { lots: chosen, tons };
  }

  #bestInZone({ lots, safeLot }: Zone, target: number): Choice | undefined {
    if (safeLot >= 0) return this.#bestWith(safeLot, lots, target);
    const without = this.best(lots.slice(0, -1), target);
    return this.#bestWith(lots[lots.length - 1], lots, without?.tons ?? target) ?? without;
  }

  #bestWith(built: number, lots: readonly number[], target: number): Choice | undefined {
    const isJoined = this.#park.isJoined[built];
    const capacity = this.#park.capacities[built];
    const free = lots.filter((lot) => lot !== built && isJoined[lot] === 0);
    const rest = this.best(free, target - capacity);
    return rest && { lots: rest.lots.concat(built), tons: rest.tons + capacity };
  }
}
