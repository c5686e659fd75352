// Recovers the j of `solve.ts` for every stretch of track. The best j before a station follows from
// the j after it and from where four values fall among the slopes, so no row of f need be kept.
import type { StampRallyInstance } from "../format.ts";
import { addStation, startingSlopes, type Visits, visitsAt } from "../solve.ts";
import type { Slopes } from "./slopes.ts";

/** Given the southward rides after a station, those before it. */
type Rule = (after: number) => number;

/** How often a best route rides south from station i + 1 to station i, for i from 0 to N. */
export function southwardRides(instance: StampRallyInstance): Int32Array {
  const stations = instance.fromNorthbound.length;
  const slopes = startingSlopes(stations);
  const rules: Rule[] = [];
  for (let index = 0; index < stations; index++) {
    const visits = visitsAt(instance, index);
    rules.push(ruleAt(slopes, visits));
    addStation(slopes, visits, instance.rideTime);
  }
  const rides = new Int32Array(stations + 1);
  for (let index = stations - 1; index >= 0; index--) rides[index] = rules[index](rides[index + 1]);
  return rides;
}

/** The first turn takes the place of a pass, so it may pay where a second would not. */
function ruleAt(slopes: Slopes, { turnNorth, turnSouth, passNorth, pass }: Visits): Rule {
  const turnsSouthAtZero = slopes.least() < passNorth - turnSouth;
  const turnSouthBelow = Math.max(slopes.countBelow(pass - turnSouth), +turnsSouthAtZero);
  const turnNorthAbove = slopes.countBelow(turnNorth - pass + 1);
  const fewest = slopes.countBelow(-turnSouth);
  const most = slopes.countBelow(turnNorth + 1);
  return (after) => {
    if (after < turnSouthBelow) return Math.max(after + 1, fewest);
    return after > turnNorthAbove ? Math.min(after - 1, most) : after;
  };
}
