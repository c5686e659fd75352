// The road maps that the shapes in generate.ts are made of.
import { several } from "../../_algorithms/lists.ts";
import type { Random } from "../../_algorithms/random.ts";
import { type Edge, randomEdges } from "../../_algorithms/random_edges.ts";
import { type ContestSitesInstance, LIMITS } from "../format.ts";

export type Road = [from: number, to: number, length: number];

export const MAX_LENGTH = LIMITS.length.max;

/** A file with at least one competitor. The towns without a site are renumbered. */
export function file(
  random: Random,
  seats: number,
  competitors: number[],
  roads: Road[],
): ContestSitesInstance[] {
  const numbers = [1, 2, ...random.distinct(competitors.length - 2, 3, competitors.length)];
  const renumbered = competitors.slice();
  competitors.forEach((count, index) => renumbered[numbers[index] - 1] = count);
  if (competitors.every((count) => count === 0)) renumbered[0] = 1;
  random.shuffle(roads);
  return [{
    seats: Math.max(LIMITS.seats.min, Math.min(seats, LIMITS.seats.max)),
    competitors: renumbered,
    from: roads.map(([from]) => numbers[from - 1]),
    to: roads.map(([, to]) => numbers[to - 1]),
    lengths: roads.map(([, , length]) => length),
  }];
}

/** What `roadsOf` gives for each town from 3 up to `last`. */
export function fromEachTown(last: number, roadsOf: (town: number) => Road[]): Road[] {
  return several(Math.max(0, last - 2), (index) => roadsOf(index + 3)).flat();
}

/** Random roads, `count` in all if there is room, by which every town reaches the main site. */
export function network(random: Random, towns: number, count: number, longest: number): Road[] {
  const tree = several(towns - 2, (index): Edge => [
    index + 3,
    random.between(Math.min(2, index + 1), index + 2),
  ]);
  return randomEdges(random, towns, count, "directed", [[2, 1], ...tree])
    .map(([from, to]) => [from, to, random.between(1, longest)]);
}

/** One path through all the towns, which ends in town 2 and then town 1. */
export function path(towns: number, length: () => number): Road[] {
  return [[2, 1, length()], ...fromEachTown(towns, (town) => [[town, town - 1, length()]])];
}

/**
 * A chain of choices between one road and two that are shorter together, so that
 * a search that does not settle towns in order of distance corrects them again and again.
 */
export function diamonds(random: Random, towns: number): Road[] {
  const roads: Road[] = [[2, 1, 1]];
  for (let near = 2; near + 2 <= towns && roads.length + 3 <= towns; near += 2) {
    const half = random.between(1, MAX_LENGTH / 2 - 1);
    roads.push([near + 2, near, MAX_LENGTH], [near + 2, near + 1, half], [near + 1, near, half]);
  }
  return roads;
}
