import type { Bound, Subtask } from "../../_kit/problem.ts";
import { type KnightSwordsInstance, LIMITS } from "../format.ts";
import { shortened } from "./shortening.ts";

interface Limits {
  /** The most cities, roads and days. */
  readonly size?: number;
  readonly swords?: number;
  readonly offer?: number;
}

const ANY_SWORDS = ["past-the-goal", "random"];
const MANY_SWORDS = [...ANY_SWORDS, "ties", "either-road", "either-errand", "exact-days"];

export const subtasks: readonly Subtask<KnightSwordsInstance>[] = [
  subtask(10, { size: 10 }, [...MANY_SWORDS, "close-offers"]),
  subtask(15, { swords: 1 }, [...ANY_SWORDS, "day-too-far", "cut-off", "close-offers"]),
  subtask(15, { size: 500, swords: 5 }, [...MANY_SWORDS, "close-offers", "dense"]),
  subtask(20, { size: 1000, offer: 10 }, [...MANY_SWORDS, "dense", "every-mask-tied"]),
  subtask(15, { size: 1000 }, [...MANY_SWORDS, "close-offers", "dense", "every-mask-tied"]),
  { points: 25, bounds: [] },
];

function subtask(points: number, limits: Limits, shapes: string[]): Subtask<KnightSwordsInstance> {
  const { size, swords, offer } = limits;
  const bounds = [
    ...bound("n", size, ({ cities }) => cities),
    ...bound("m", size, ({ from }) => from.length),
    ...bound("d", size, ({ days }) => days),
    ...bound("k", swords, ({ offers }) => offers.length),
    ...bound("every a", offer, ({ offers }) => Math.max(...offers.map(bestOf))),
  ];
  return {
    points,
    bounds,
    size: size ?? LIMITS.cities.max,
    shapes,
    confine: ([instance]) => [confined(instance, limits)],
  };
}

function bound(
  name: string,
  max: number | undefined,
  of: (instance: KnightSwordsInstance) => number,
): Bound<KnightSwordsInstance>[] {
  return max === undefined ? [] : [{ name, max, of }];
}

function confined(instance: KnightSwordsInstance, limits: Limits): KnightSwordsInstance {
  const { size = Infinity, swords = Infinity, offer = Infinity } = limits;
  // The last swords are kept, since a shape's trap is in those.
  const offers = instance.offers.slice(-swords).map((column) => {
    const best = bestOf(column);
    return best <= offer ? column : Array.from(column, (value) => Math.floor(value * offer / best));
  });
  return shortened({ ...instance, offers }, size);
}

function bestOf(offers: ArrayLike<number>): number {
  return Array.from(offers).reduce((best, offer) => Math.max(best, offer));
}
