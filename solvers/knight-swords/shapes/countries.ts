// The countries that the shapes in generate.ts are made of.
import type { Random } from "../../_algorithms/random.ts";
import { type Edge, endsOf, pathThrough } from "../../_algorithms/random_edges.ts";
import { type KnightSwordsInstance, LIMITS } from "../format.ts";
import { undirectedAdjacency } from "../method/adjacency.ts";
import { daysFrom } from "../method/distance.ts";

export interface Road {
  readonly ends: Edge;
  readonly offers: number[];
}

export const SWORDS = LIMITS.swords.max;
export const MAX_OFFER = LIMITS.offer.max;

/** A file with `spare` days more than the shortest walk needs. Inner cities are renumbered. */
export function file(
  random: Random,
  cities: number,
  spare: number,
  roads: Road[],
): KnightSwordsInstance[] {
  const numbers = [1, ...random.distinct(cities - 2, 2, cities - 1), cities];
  const renumber = ({ ends: [u, v] }: Road): Edge =>
    random.chance(0.5) ? [numbers[u - 1], numbers[v - 1]] : [numbers[v - 1], numbers[u - 1]];
  const { from, to } = endsOf(random.shuffle(roads).map(renumber));
  const fewest = daysFrom(undirectedAdjacency(cities, from, to), 1)[cities];
  const { max, ceiling } = LIMITS.days;
  const days = Math.min(fewest + spare, cities > LIMITS.cities.max ? ceiling : max);
  const offers = roads[0].offers.map((_, sword) => roads.map((road) => road.offers[sword]));
  return [{ cities, days, from, to, offers }];
}

/** Roads along these edges, with random offers up to `max`. */
export function offering(random: Random, edges: Edge[], swords: number, max: number): Road[] {
  return edges.map((ends) => ({ ends, offers: random.integers(swords, 0, max) }));
}

/** The path from city `first` up to city `last`. */
export function highway(first: number, last: number): Edge[] {
  return pathThrough(Array.from({ length: last - first + 1 }, (_, index) => first + index));
}

/** Random edges among the cities up to `last`, which may be parallel. */
export function anyEdges(random: Random, count: number, last: number): Edge[] {
  return Array.from({ length: count }, () => random.distinct(2, 1, last) as Edge);
}

/**
 * A highway from the first city to the last, with dead ends of these lengths off the cities that
 * `junction` picks from those on it, as far as there is room. `prize` sets the offers at each tip.
 */
export function deadEnds(
  random: Random,
  cities: number,
  lengths: readonly number[],
  junction: (highwayCities: number) => number,
  prize: (index: number) => number[],
): Road[] {
  let free = cities - 1;
  const arms = lengths.filter((length) => length < free && (free -= length) > 0);
  const swords = prize(0).length;
  const roads = offering(random, [...highway(1, free), [free, cities]], swords, 9);
  let first = free + 1;
  arms.forEach((length, index) => {
    const edges: Edge[] = [[junction(free), first], ...highway(first, first + length - 1)];
    roads.push({ ends: edges.pop()!, offers: prize(index) });
    for (const road of offering(random, edges, swords, 9)) roads.push(road);
    first += length;
  });
  return roads;
}

/** Offers of `value` for the swords that `isOffered` picks, counted from 0, and of 0 otherwise. */
export function only(
  swords: number,
  value: number,
  isOffered: (sword: number) => boolean,
): number[] {
  return Array.from({ length: swords }, (_, sword) => isOffered(sword) ? value : 0);
}
