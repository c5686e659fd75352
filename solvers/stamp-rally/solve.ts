// Let f(j) be the least time for the stations so far, if the track after them is ridden southwards
// j times, and so northwards j + 1 times. At a station j rises by one for each turn north, falls by
// one for each turn south, or stays while the stamp is taken in passing. Two opposite turns cost at
// least two such passes, so a station's cost is convex in the change of j, and f stays convex. It is
// kept as f(0) and its slopes, of which each station changes only a few. O(N log N).
import type { ExactSolver } from "../_kit/solver.ts";
import { read, type StampRallyInstance, write, writeAnswer } from "./format.ts";
import { SlopeHistory } from "./method/slope_history.ts";
import { Slopes } from "./method/slopes.ts";

export const solver: ExactSolver<StampRallyInstance, Rally> = { read, write, solve, writeAnswer };

/** The least time, and for a plan the slopes before each station. */
export interface Rally {
  readonly time: number;
  readonly history?: SlopeHistory;
}

/** `addStation` starts so many runs at most, beyond those that it removes. */
const SLOPES_A_STATION = 3;

/** The seconds on foot for each way of visiting a station's stand. */
export interface Visits {
  readonly turnNorth: number;
  readonly turnSouth: number;
  readonly passNorth: number;
  /** The quicker of passing northbound and southbound. The latter needs j > 0. */
  readonly pass: number;
}

function solve(instance: StampRallyInstance, forPlan = false): Rally {
  const stations = instance.fromNorthbound.length;
  const history = forPlan ? new SlopeHistory() : undefined;
  // Nobody rides back to station 0, so every slope starts infinite.
  const slopes = new Slopes(SLOPES_A_STATION * stations, history);
  let time = (stations + 1) * instance.rideTime;
  for (let index = 0; index < stations; index++) {
    slopes.keepRow();
    time += addStation(slopes, visitsAt(instance, index), instance.rideTime);
  }
  return { time, history };
}

export function visitsAt(instance: StampRallyInstance, index: number): Visits {
  const { fromNorthbound, toNorthbound, fromSouthbound, toSouthbound } = instance;
  const passNorth = fromNorthbound[index] + toNorthbound[index];
  return {
    turnNorth: fromSouthbound[index] + toNorthbound[index],
    turnSouth: fromNorthbound[index] + toSouthbound[index],
    passNorth,
    pass: Math.min(passNorth, fromSouthbound[index] + toSouthbound[index]),
  };
}

/** Moves the slopes past a station and the track after it, and returns the rise in f(0). */
function addStation(slopes: Slopes, visits: Visits, rideTime: number): number {
  const { turnNorth, turnSouth, passNorth, pass } = visits;
  // Turns can be repeated at will, so no slope is steeper than a turn.
  slopes.lowerAllTo(turnNorth);
  const atMinusOne = turnSouth - slopes.raiseAllTo(-turnSouth);
  const atZero = Math.min(passNorth, atMinusOne + slopes.least());

  // The one visit that must be made changes j by −1, 0 or 1. Merging its slopes extends f to −1.
  slopes.insert(pass - turnSouth, 1);
  slopes.insert(turnNorth - pass, 1);
  const atOne = atMinusOne + slopes.popLeast() + slopes.popLeast();
  slopes.insert(atOne - atZero, 1);

  slopes.addToAll(2 * rideTime);
  return atZero;
}
