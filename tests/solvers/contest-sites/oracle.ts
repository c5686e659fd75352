import { assert, assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import { endsOf, randomEdges } from "../../../solvers/_algorithms/random_edges.ts";
import type { ContestSitesInstance } from "../../../solvers/contest-sites/format.ts";
import type { ContestSitesSolution } from "../../../solvers/contest-sites/plan.ts";

export function smallCase(random: Random): ContestSitesInstance {
  const towns = random.between(2, 7);
  const roads = randomEdges(random, towns, random.between(1, 3 * towns), "directed");
  return {
    seats: random.between(0, 2 * towns),
    competitors: random.integers(towns, 0, 3).with(random.between(0, towns - 1), 1),
    ...endsOf(roads),
    lengths: random.integers(roads.length, 1, random.pick([3, 100])),
  };
}

/** Tries every path from every town, and every way to split each town between the sites. */
export function bruteForce(
  { seats, competitors, from, to, lengths }: ContestSitesInstance,
): string {
  const shortest = (path: number[], site: number): number =>
    path[0] === site ? 0 : Math.min(
      ...Array.from(from, (start, road) =>
        start !== path[0] || path.includes(to[road])
          ? Infinity
          : lengths[road] + shortest([to[road], ...path], site)),
    );
  const ways = Array.from(competitors, (_, i) => [shortest([i + 1], 1), shortest([i + 1], 2)]);
  const travel = (count: number, distance: number) => count === 0 ? 0 : count * distance;
  const least = (index: number, free: number): number => {
    if (index === competitors.length) return 0;
    let best = Infinity;
    for (let seated = 0; seated <= Math.min(free, competitors[index]); seated++) {
      const here = travel(competitors[index] - seated, ways[index][0]) +
        travel(seated, ways[index][1]);
      best = Math.min(best, here + least(index + 1, free - seated));
    }
    return best;
  };
  const total = least(0, seats);
  return `${total < Infinity ? total : -1}\n`;
}

export function replay(instance: ContestSitesInstance, solution: ContestSitesSolution) {
  if (!solution.possible) return replayExcuse(instance, solution);
  const walks = [solution.roadsToMain, solution.roadsToSecond]
    .map((roads, index) => walker(instance, roads, index + 1));
  const waiting = Array.from(instance.competitors);
  let [total, seated] = [0n, 0];
  for (const { town, site, competitors, distance } of solution.groups) {
    assert(competitors > 0 && walks[site - 1](town) === distance, `town ${town} goes astray`);
    waiting[town - 1] -= competitors;
    seated += site === 2 ? competitors : 0;
    total += BigInt(competitors) * BigInt(distance);
  }
  assert(waiting.every((count) => count === 0), "somebody is left at home");
  assert(seated <= instance.seats, "site 2 is overfull");
  assertEquals(total, solution.distance);
}

/** Follows the roads from a town to the site. Distances are remembered, since ways can be long. */
function walker(instance: ContestSitesInstance, roads: readonly (number | null)[], site: number) {
  const known = new Map([[site, 0]]);
  return (start: number) => {
    const taken = [];
    for (let town = start; !known.has(town); town = instance.to[taken.at(-1)!]) {
      taken.push(roads[town - 1]! - 1);
      assert(instance.from[taken.at(-1)!] === town && taken.length < roads.length, "no such way");
    }
    for (const road of taken.reverse()) {
      known.set(instance.from[road], instance.lengths[road] + known.get(instance.to[road])!);
    }
    return known.get(start);
  };
}

function replayExcuse(instance: ContestSitesInstance, solution: ContestSitesSolution) {
  const { seats, competitors, from, to } = instance;
  const [reachMain, reachSecond] = [1, 2].map((site) => {
    const towns = new Set([site]);
    for (let known = 0; known < towns.size;) {
      known = towns.size;
      for (let road = 0; road < from.length; road++) if (towns.has(to[road])) towns.add(from[road]);
    }
    return towns;
  });
  const cutOff = Array.from(competitors, (_, index) => index + 1)
    .filter((town) => competitors[town - 1] > 0 && !reachMain.has(town));
  const needSeats = cutOff.filter((town) => reachSecond.has(town))
    .reduce((sum, town) => sum + competitors[town - 1], 0);
  assertEquals(solution.stranded, cutOff.filter((town) => !reachSecond.has(town)));
  assertEquals([solution.distance, solution.groups, solution.needSeats], [null, [], needSeats]);
  assert(solution.stranded.length > 0 || needSeats > seats, "nothing stands in the way");
}
