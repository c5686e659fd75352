import type { Random } from "../_algorithms/random.ts";
import { type Edge, endsOf, pathThrough, randomEdges } from "../_algorithms/random_edges.ts";
import { pairsAmong } from "../_algorithms/simple_edges.ts";
import type { Shape } from "../_kit/problem.ts";
import {
  scaledDown,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../_kit/shrink.ts";
import { LIMITS, type WarehousesInstance } from "./format.ts";

type File = WarehousesInstance[];

const FULL = LIMITS.lots.max;
const MAX_GOODS = LIMITS.goods.max;
const MAX_CAPACITY = LIMITS.capacity.max;

/** A file with these corridors, and random others up to `count`. The lots are renumbered. */
function file(random: Random, goods: number, capacities: number[], edges: Edge[], count = 0): File {
  const lots = capacities.length;
  const numbers = random.distinct(lots, 1, lots);
  const renumbered = edges.map(([a, b]): Edge => [numbers[a - 1], numbers[b - 1]]);
  return [{
    goods: Math.max(LIMITS.goods.min, goods),
    capacities: capacities.map((_, index) => capacities[numbers.indexOf(index + 1)]),
    ...endsOf(randomEdges(random, lots, count, "undirected", renumbered)),
  }];
}

function lotsUpTo(last: number): number[] {
  return Array.from({ length: last }, (_, index) => index + 1);
}

/** Capacities so alike that no lot is plainly better than another. */
function nearlyEqual(random: Random, size: number): number[] {
  return random.integers(size, MAX_CAPACITY - 1000, MAX_CAPACITY);
}

/** Separate rings of this many lots; the last may be shorter. */
function rings(size: number, length: number): Edge[] {
  return lotsUpTo(size).map((lot) => {
    const isLast = lot % length === 0 || lot === size;
    return [lot, isLast ? lot - (lot - 1) % length : lot + 1];
  });
}

/** Nearly every lot has `degree` corridors, so none is a good one to branch on. */
function regular(random: Random, size: number, degree: number): File {
  const edges = new Map<string, Edge>();
  const degrees = new Array(size + 1).fill(0);
  for (let attempt = 0; attempt < 50 * size * degree; attempt++) {
    const [a, b] = random.integers(2, 1, size);
    if (a >= b || edges.has(`${a} ${b}`) || Math.max(degrees[a], degrees[b]) === degree) continue;
    edges.set(`${a} ${b}`, [a, b]);
    degrees[a]++;
    degrees[b]++;
  }
  return file(random, MAX_GOODS, nearlyEqual(random, size), [...edges.values()]);
}

/** Rows of three lots. The middle one holds the most, but beats both ends only in even rows. */
function greedyBait(random: Random, size: number): File {
  const capacities = lotsUpTo(size).map((lot) => lot % 3 !== 2 ? 4 : lot % 2 === 0 ? 7 : 9);
  const edges = pathThrough(lotsUpTo(size)).filter(([lot]) => lot % 3 !== 0);
  return file(random, 9 * size, capacities, edges);
}

/** Corridors only among the last eight lots, which are not renumbered. */
function lastLots(random: Random, size: number): File {
  const { from, to } = endsOf(pathThrough(lotsUpTo(size).slice(-8)));
  return [{ goods: MAX_GOODS, capacities: random.integers(size, 1, 99), from, to }];
}

export const shapes: readonly Shape<WarehousesInstance>[] = [
  {
    name: "tiny",
    purpose: "a few lots with one-digit capacities, to work by hand",
    size: 6,
    seeds: 4,
    make: (random, size) =>
      file(random, random.between(2 * size, 6 * size), random.integers(size, 1, 9), [], size),
  },
  {
    name: "single",
    purpose: "one lot and no corridors, with the largest values",
    size: 1,
    make: (random) => file(random, MAX_GOODS, [MAX_CAPACITY], []),
  },
  {
    name: "one-ton",
    purpose: "the goods are less than any capacity, and still fit",
    size: 5,
    make: (random, size) => file(random, 1, random.integers(size, 2, 9), [], size),
  },
  {
    name: "partly-filled",
    purpose: "even capacities and odd goods, so no set of full warehouses is the answer",
    size: 8,
    seeds: 2,
    make: (random, size) =>
      file(random, 2 * size + 1, random.integers(size, 4, 9).map((half) => 2 * half), [], size / 2),
  },
  {
    name: "greedy-bait",
    purpose: "neither the roomiest lots first nor the least joined first is best",
    size: 6,
    make: greedyBait,
  },
  {
    name: "odd-rings",
    purpose: "separate rings of five, which no two-colouring or flow can solve",
    size: FULL,
    make: (random, size) => file(random, MAX_GOODS, nearlyEqual(random, size), rings(size, 5)),
  },
  {
    name: "last-lots",
    purpose: "corridors only among lots 33 to 40, which a 32-bit mask confuses with 1 to 8",
    size: FULL,
    make: lastLots,
  },
  {
    name: "odd-count",
    purpose: "an odd number of lots, which splitting into halves must not round away",
    size: FULL - 1,
    seeds: 2,
    make: (random, size) => {
      const lots = size - (size + 1) % 2;
      const [instance] = file(random, MAX_GOODS, random.integers(lots, 1, 1000), [], 2 * lots);
      const capacities = Array.from(instance.capacities).with(-1, MAX_CAPACITY);
      return [{ ...instance, capacities }];
    },
  },
  {
    name: "no-corridors",
    purpose: "every lot is built on: the largest sum, and 2^N sets for a plain search",
    size: FULL,
    make: (random, size) => file(random, MAX_GOODS, nearlyEqual(random, size), []),
  },
  {
    name: "complete",
    purpose: "every two lots are joined: the longest input, and one warehouse",
    size: FULL,
    make: (random, size) =>
      file(random, MAX_GOODS, random.integers(size, 1, MAX_CAPACITY), [], pairsAmong(size)),
  },
  {
    name: "triangles",
    purpose: "separate triangles, which have the most sets that cannot be extended",
    size: FULL,
    make: (random, size) => file(random, MAX_GOODS, nearlyEqual(random, size), rings(size, 3)),
  },
  {
    name: "one-ring",
    purpose: "one ring through all the lots, on which plain branching takes 1.6^N steps",
    size: FULL,
    make: (random, size) => file(random, MAX_GOODS, nearlyEqual(random, size), rings(size, size)),
  },
  {
    name: "random",
    purpose: "random corridors and capacities at full size",
    size: FULL,
    seeds: 2,
    timed: true,
    make: (random, size) =>
      file(random, MAX_GOODS, random.integers(size, 1, MAX_CAPACITY), [], 3 * size),
  },
  {
    name: "three-each",
    purpose: "three corridors at each lot: too many for a recurrence, too few to prune by",
    size: FULL,
    timed: true,
    make: (random, size) => regular(random, size, 3),
  },
  {
    name: "eight-each",
    purpose: "worst case for time: eight corridors at each lot, and nearly equal capacities",
    size: FULL,
    timed: true,
    make: (random, size) => regular(random, size, 8),
  },
];

export function* smaller(instance: WarehousesInstance): Generator<WarehousesInstance> {
  const graph = {
    nodes: instance.capacities.length,
    ends: ["from", "to"],
    perNode: ["capacities"],
  } as const;
  yield* withFewerNodes(instance, graph);
  yield* withFewerRows(instance, ["from", "to"]);
  yield* scaledDown(instance, ["goods", "capacities"]);
  yield* withSmallerNumber(instance, "goods", LIMITS.goods.min);
  yield* withSmallerValues(instance, "capacities", LIMITS.capacity.min);
}
