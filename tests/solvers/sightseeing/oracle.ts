import { assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import { endsOf, pathThrough, randomEdges } from "../../../solvers/_algorithms/random_edges.ts";
import type { SightseeingInstance } from "../../../solvers/sightseeing/format.ts";
import type { SightseeingSolution } from "../../../solvers/sightseeing/plan.ts";

export function smallCase(random: Random): SightseeingInstance {
  const spots = random.between(2, 8);
  const way = random.distinct(random.between(2, spots), 1, spots);
  const count = random.between(1, 2 * spots);
  const roads = randomEdges(random, spots, count, "undirected", pathThrough(way));
  const top = random.pick([3, 20, 5000]);
  return {
    satisfactions: random.integers(spots, 1, random.pick([top, 2 * top])),
    start: way[0],
    goal: way[way.length - 1],
    ...endsOf(roads),
    fees: random.integers(roads.length, 1, top),
  };
}

/** Extends every walk a road at a time, unless one with the same spots and end did as well. */
export function bruteForce(instance: SightseeingInstance): string {
  const { satisfactions, start, goal, from, to, fees } = instance;
  const walks = [{ spot: start, seen: 1 << start, profit: satisfactions[start - 1] }];
  const known = new Map<string, number>();
  for (const walk of walks) {
    for (let road = 0; road < from.length; road++) {
      if (from[road] !== walk.spot && to[road] !== walk.spot) continue;
      const spot = from[road] + to[road] - walk.spot;
      const seen = walk.seen | (1 << spot);
      const profit = walk.profit - fees[road] + (seen === walk.seen ? 0 : satisfactions[spot - 1]);
      if (profit <= (known.get(`${spot} ${seen}`) ?? -Infinity)) continue;
      known.set(`${spot} ${seen}`, profit);
      walks.push({ spot, seen, profit });
    }
  }
  return `${Math.max(...walks.filter(({ spot }) => spot === goal).map(({ profit }) => profit))}\n`;
}

export function replay(instance: SightseeingInstance, solution: SightseeingSolution) {
  const { walk, roads } = solution;
  const { start, goal, from, to } = instance;
  assertEquals([walk[0], walk.at(-1), walk.length], [start, goal, roads.length + 1]);
  let [satisfaction, fees] = [0, 0];
  roads.forEach((road, step) => {
    assertEquals([from[road - 1], to[road - 1]].sort(), [walk[step], walk[step + 1]].sort());
    fees += instance.fees[road - 1];
  });
  for (const spot of new Set(walk)) satisfaction += instance.satisfactions[spot - 1];
  assertEquals(solution, { profit: satisfaction - fees, satisfaction, fees, walk, roads });
}
