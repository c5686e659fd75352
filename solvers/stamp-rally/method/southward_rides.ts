// Recovers the j of `solve.ts` for every stretch of track. The best j before a station follows from
// the j after it and from where a few values fall among the slopes.
import type { StampRallyInstance } from "../format.ts";
import { type Visits, visitsAt } from "../solve.ts";
import type { CountBelow, SlopeHistory } from "./slope_history.ts";

/** How often a best route rides south from station i + 1 to station i, for i from 0 to N. */
export function southwardRides(instance: StampRallyInstance, history: SlopeHistory): Int32Array {
  let index = instance.fromNorthbound.length;
  const rides = new Int32Array(index + 1);
  for (const countBelow of history.rowsBackwards()) {
    index--;
    rides[index] = ridesBefore(visitsAt(instance, index), rides[index + 1], countBelow);
  }
  return rides;
}

/** The first turn takes the place of a pass, so it may pay where a second would not. */
function ridesBefore(visits: Visits, after: number, countBelow: CountBelow): number {
  const { turnNorth, turnSouth, passNorth, pass } = visits;
  if (after < countBelow((after === 0 ? passNorth : pass) - turnSouth)) {
    return Math.max(after + 1, countBelow(-turnSouth));
  }
  if (after > countBelow(turnNorth - pass + 1)) {
    return Math.min(after - 1, countBelow(turnNorth + 1));
  }
  return after;
}
