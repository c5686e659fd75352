import { several } from "../../_algorithms/lists.ts";
import type { SightseeingInstance } from "../format.ts";

/** The cheapest way between each two spots, counted from 0. */
export interface Ways {
  /** Its fees, or Infinity. */
  readonly fees: readonly number[][];
  /** The road, from 0, that it starts on. */
  readonly firstRoads: readonly number[][];
}

/** Floyd-Warshall. */
export function cheapestWays(instance: SightseeingInstance): Ways {
  const spots = instance.satisfactions.length;
  const fees = several(spots, (spot) => new Array<number>(spots).fill(Infinity).with(spot, 0));
  const firstRoads = several(spots, () => new Array<number>(spots).fill(0));
  for (let road = 0; road < instance.fees.length; road++) {
    const from = instance.from[road] - 1;
    const to = instance.to[road] - 1;
    if (instance.fees[road] >= fees[from][to]) continue;
    fees[from][to] = fees[to][from] = instance.fees[road];
    firstRoads[from][to] = firstRoads[to][from] = road;
  }
  for (let via = 0; via < spots; via++) {
    for (let from = 0; from < spots; from++) {
      for (let to = 0; to < spots; to++) {
        if (fees[from][via] + fees[via][to] >= fees[from][to]) continue;
        fees[from][to] = fees[from][via] + fees[via][to];
        firstRoads[from][to] = firstRoads[from][via];
      }
    }
  }
  return { fees, firstRoads };
}
