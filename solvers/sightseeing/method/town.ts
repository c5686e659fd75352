import { reachableSpots, type SightseeingInstance } from "../format.ts";
import { cheapestWays, type Ways } from "./ways.ts";

/** The choices that a tour has. Spots are counted from 0, and sights are indices into `spots`. */
export interface Town {
  readonly ways: Ways;
  /** The spot of each sight: all that can be reached, but for the start and the goal. */
  readonly spots: readonly number[];
  /** For each sight, its satisfaction less the fees to come to it from each other sight. */
  readonly gains: readonly Int32Array[];
  /** The profit on going straight from the start to each sight. */
  readonly openings: Int32Array;
  /** What going on from each sight to the goal adds. */
  readonly endings: Int32Array;
  /** The profit of going straight from the start to the goal. */
  readonly direct: number;
}

export function townOf(instance: SightseeingInstance): Town {
  const { satisfactions } = instance;
  const start = instance.start - 1;
  const goal = instance.goal - 1;
  const ways = cheapestWays(instance);
  const spots = Array.from(reachableSpots(instance), (spot) => spot - 1)
    .filter((spot) => spot !== start && spot !== goal);
  const gain = (from: number, to: number): number => satisfactions[to] - ways.fees[from][to];
  return {
    ways,
    spots,
    gains: spots.map((to) => Int32Array.from(spots, (from) => gain(from, to))),
    openings: Int32Array.from(spots, (spot) => satisfactions[start] + gain(start, spot)),
    endings: Int32Array.from(spots, (spot) => gain(spot, goal)),
    direct: satisfactions[start] + gain(start, goal),
  };
}
