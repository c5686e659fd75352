import { several } from "../_algorithms/lists.ts";
import type { Shape } from "../_kit/problem.ts";
import {
  runsOf,
  scaledDown,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../_kit/shrink.ts";
import { type ClairvoyantInstance, LIMITS } from "./format.ts";
import { DEAR, modest, MOST_INSPECTIONS, uniform } from "./shapes/journeys.ts";

const FULL = LIMITS.stations.max;

export const shapes: readonly Shape<ClairvoyantInstance>[] = [
  {
    name: "tiny",
    purpose: "a few stations with small prices, to work by hand",
    size: 7,
    seeds: 4,
    make: (random, size) => [modest(random, size)],
  },
  {
    name: "one-section",
    purpose: "two stations, with an office at the first and without",
    size: 2,
    make: (random) => [true, false].map((office) => modest(random, 2, { hasOffice: () => office })),
  },
  {
    name: "all-offices",
    purpose: "only a ticket from station 1 escapes a dear fee",
    size: 10,
    make: (random, size) => [modest(random, size, { fee: DEAR, hasOffice: () => true })],
  },
  {
    name: "leading-zeros",
    purpose: "the string of offices opens with zeros, which reading it as a number loses",
    size: 12,
    make: (random, size) => [modest(random, size, { hasOffice: (station) => 2 * station > size })],
  },
  {
    name: "early-start",
    purpose: "starting a few stations early is cheaper than the fee",
    size: 30,
    seeds: 2,
    make: (random, size) => [
      modest(random, size, { fee: 999, hasOffice: (at) => at % 4 !== 2, step: (length) => length }),
    ],
  },
  {
    name: "fee-pays",
    purpose: "the fee is cheaper than starting early",
    size: 30,
    seeds: 2,
    make: (random, size) => [
      modest(random, size, { hasOffice: (at) => at % 4 !== 2, step: (length) => 10 * length }),
    ],
  },
  {
    name: "uneven-prices",
    purpose: "prices jump at random, so that neither greed nor a convexity trick works",
    size: 200,
    seeds: 3,
    make: (random, size) => [
      modest(random, size, { step: (length) => random.chance(0.2) ? 30 * length : 1 }),
    ],
  },
  {
    name: "dearest",
    purpose: "a cost, a price and the fee are each about 10^9, and their sum overflows 32 bits",
    size: 8,
    seeds: 2,
    make: (random, size) => [
      modest(random, size, {
        fee: DEAR,
        hasOffice: () => true,
        step: () => DEAR,
        inspections: size,
      }),
    ],
  },
  {
    name: "many-cases",
    purpose: "100 cases of mixed sizes, for state left over from the case before",
    size: 40,
    seeds: 2,
    make: (random, size) =>
      several(Math.min(100, Math.ceil(FULL / size)), () => modest(random, random.between(2, size))),
  },
  {
    name: "whole-line",
    purpose: "only the last section is inspected, and the best ticket for it starts at station 1",
    size: FULL,
    make: (random, size) => [{
      ...modest(random, size, { fee: DEAR, hasOffice: () => true }),
      inspections: [size - 1],
    }],
  },
  {
    name: "random",
    purpose: "one case of uniform values at full size",
    size: FULL,
    timed: true,
    make: (random, size) => [uniform(random, size, 0.5)],
  },
  {
    name: "long-lines",
    purpose: "three cases at full size, where a station without an office is far to seek",
    size: FULL,
    timed: true,
    make: (random, size) => several(3, () => uniform(random, size, 0.9999)),
  },
  {
    name: "tiny-cases",
    purpose: "the stations are shared among tiny cases, which punishes clearing a full-size array",
    size: FULL,
    timed: true,
    make: (random, size) =>
      several(Math.ceil(size / 20), () => modest(random, random.between(2, 8))),
  },
  {
    name: "dense-cases",
    purpose: "worst case for time: many cases of k = 1000, where all plans cost nearly the same",
    size: FULL,
    timed: true,
    make: (random, size) =>
      several(Math.ceil(size / 5000), () =>
        modest(random, Math.min(size, MOST_INSPECTIONS + 1), {
          step: () => 100_000 + random.between(0, 9),
          inspections: MOST_INSPECTIONS,
        })),
  },
];

export function* smaller(instance: ClairvoyantInstance): Generator<ClairvoyantInstance> {
  for (const [start, end] of runsOf(instance.prices.length)) {
    yield withoutSections(instance, start, end);
  }
  yield* withFewerRows(instance, ["inspections"]);
  yield* scaledDown(instance, ["fee", "prices"]);
  yield* withSmallerNumber(instance, "fee", LIMITS.fee.min);
  yield* withSmallerValues(instance, "prices", LIMITS.price.min);
  yield* withSmallerValues(instance, "offices", 0);
}

/** Drops stations `start + 1` to `end` with the sections after them, and the longest tickets. */
function withoutSections(
  { fee, offices, prices, inspections }: ClairvoyantInstance,
  start: number,
  end: number,
): ClairvoyantInstance {
  return {
    fee,
    offices: Array.from(offices).toSpliced(start, end - start),
    prices: Array.from(prices).slice(0, prices.length - (end - start)),
    inspections: Array.from(inspections)
      .filter((station) => station <= start || station > end)
      .map((station) => station > end ? station - (end - start) : station),
  };
}
