import type { KnightSwordsInstance } from "../format.ts";
import { type Adjacency, undirectedAdjacency } from "./adjacency.ts";
import { daysFrom } from "./distance.ts";

/** The roads as the searches see them, once some swords' values are fixed. */
export interface Country extends Omit<KnightSwordsInstance, "offers"> {
  readonly adjacency: Adjacency;
  readonly daysFromStart: Int32Array;
  /** For each road, the mask of the fixed values that it offers, or `CLOSED`. */
  readonly gains: Int32Array;
}

/** Marks a road that no best walk takes. It is the only negative gain. */
export const CLOSED = -1;

export function countryOf({ cities, days, from, to }: KnightSwordsInstance): Country {
  const adjacency = undirectedAdjacency(cities, from, to);
  const gains = new Int32Array(from.length);
  return { cities, days, from, to, adjacency, daysFromStart: daysFrom(adjacency, 1), gains };
}

/** Adds a sword, counted from 0, to the gains of the roads that offer its value. */
export function fixSword(
  { gains }: Country,
  sword: number,
  offers: ArrayLike<number>,
  value: number,
): void {
  for (let road = 0; road < gains.length; road++) gains[road] |= +(offers[road] === value) << sword;
}

/** The open roads that offer a fixed value. */
export function roadsWithGain({ gains }: Country): number[] {
  const roads: number[] = [];
  for (let road = 0; road < gains.length; road++) if (gains[road] > 0) roads.push(road);
  return roads;
}
