import { assert, assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import type { StampRallyInstance } from "../../../solvers/stamp-rally/format.ts";
import type { StampRallySolution } from "../../../solvers/stamp-rally/plan.ts";

export function smallCase(random: Random): StampRallyInstance {
  const size = random.between(1, 7);
  const slow = random.pick([3, 30, 100_000]);
  const walks = () => Array.from({ length: size }, () => random.between(1, random.pick([2, slow])));
  return {
    rideTime: random.between(1, random.pick([1, 3, slow])),
    fromNorthbound: walks(),
    toNorthbound: walks(),
    fromSouthbound: walks(),
    toSouthbound: walks(),
  };
}

/** A shortest path over where one stands and which stamps one holds. */
export function bruteForce(instance: StampRallyInstance): string {
  const { rideTime, fromNorthbound, toNorthbound, fromSouthbound, toSouthbound } = instance;
  const size = fromNorthbound.length;
  const [NORTHBOUND, STAND, SOUTHBOUND] = [0, 1, 2];
  const least = new Map<number, number>();
  const queue: number[][] = [];
  const stateOf = (index: number, place: number, stamps: number) =>
    (stamps * 16 + index) * 3 + place;
  const reach = (index: number, place: number, stamps: number, time: number) => {
    if (index < 0 || time >= (least.get(stateOf(index, place, stamps)) ?? Infinity)) return;
    least.set(stateOf(index, place, stamps), time);
    if (index < size) queue.push([index, place, stamps, time]);
  };

  reach(0, NORTHBOUND, 0, rideTime);
  for (const [index, place, stamps, time] of queue) {
    if (place === STAND) {
      reach(index, NORTHBOUND, stamps, time + toNorthbound[index]);
      reach(index, SOUTHBOUND, stamps, time + toSouthbound[index]);
      continue;
    }
    const [step, walks] = place === NORTHBOUND ? [1, fromNorthbound] : [-1, fromSouthbound];
    reach(index + step, place, stamps, time + rideTime);
    reach(index, STAND, stamps | (1 << index), time + walks[index]);
  }
  return `${least.get(stateOf(size, NORTHBOUND, 2 ** size - 1))}\n`;
}

export function replay(instance: StampRallyInstance, { time, stops }: StampRallySolution) {
  const { rideTime, fromNorthbound, toNorthbound, fromSouthbound, toSouthbound } = instance;
  const size = fromNorthbound.length;
  let [at, train, clock] = [0, "northbound", 0];
  for (const { station, arrives, leaves } of stops) {
    assert(station >= 1 && station <= size, "there is no such stand");
    assert(
      arrives === train && (train === "northbound" ? station > at : station < at),
      "wrong way",
    );
    clock += Math.abs(station - at) * rideTime;
    clock += (arrives === "northbound" ? fromNorthbound : fromSouthbound)[station - 1];
    clock += (leaves === "northbound" ? toNorthbound : toSouthbound)[station - 1];
    [at, train] = [station, leaves];
  }
  const stamps = new Set(stops.map(({ station }) => station));
  assertEquals([train, stamps.size, clock + (size + 1 - at) * rideTime], [
    "northbound",
    size,
    time,
  ]);
  assert(stops.length < 3 * size, "the route has more stops than is documented");
}
