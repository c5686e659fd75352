import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { StampRallyInstance } from "./format.ts";
import { type StampRallySolution, walkTime } from "./plan.ts";

export function explain(instance: StampRallyInstance, solution: StampRallySolution): Explanation {
  const { rideTime, fromNorthbound } = instance;
  const { time, stops } = solution;
  const finish = fromNorthbound.length + 1;
  const turns = stops.filter(({ arrives, leaves }) => arrives !== leaves).length;
  const walking = stops.reduce((sum, stop) => sum + walkTime(instance, stop), 0);
  const ride = (from: number, to: number): string =>
    `ride ${to > from ? "north" : "south"} to station ${to} (${Math.abs(to - from)} × ${rideTime})`;

  return [
    `Collect ${counted(finish - 1, "stamp")} in ${counted(stops.length, "stop")}, ` +
    `with ${counted(turns, "turn")}. From station 0:`,
    listing(stops, (stop, index) => {
      const next = stop.arrives === stop.leaves ? "go on" : "turn back";
      return `${ride(stops[index - 1]?.station ?? 0, stop.station)}, ` +
        `walk by the stand (${walkTime(instance, stop)}) and ${next}`;
    }),
    `Then ${ride(stops.at(-1)!.station, finish)}.`,
    `Total: ${(time - walking) / rideTime} × ${rideTime} on trains + ${walking} on foot = ` +
    `${time} seconds.`,
  ];
}
