import { several } from "../_algorithms/lists.ts";
import type { Random } from "../_algorithms/random.ts";
import {
  type Edge,
  endsOf,
  pathThrough,
  randomEdges,
  randomTree,
} from "../_algorithms/random_edges.ts";
import { pairsAmong } from "../_algorithms/simple_edges.ts";
import type { Shape } from "../_kit/problem.ts";
import { scaledDown, withFewerNodes, withFewerRows, withSmallerValues } from "../_kit/shrink.ts";
import { LIMITS, type SightseeingInstance } from "./format.ts";

type File = SightseeingInstance[];

const FULL = LIMITS.spots.max;
const MAX_SATISFACTION = LIMITS.satisfaction.max;
const MAX_FEE = LIMITS.fee.max;

/** A tour from spot 1 to spot 2, before the spots are renumbered. */
function file(
  random: Random,
  satisfactions: number[],
  edges: Edge[],
  fee: (edge: Edge) => number,
): File {
  const numbers = random.distinct(satisfactions.length, 1, satisfactions.length);
  const fees = random.shuffle(edges).map(fee);
  const renumber = ([a, b]: Edge): Edge => [numbers[a - 1], numbers[b - 1]];
  return [lowerEndsFirst({
    satisfactions: satisfactions.map((_, index) => satisfactions[numbers.indexOf(index + 1)]),
    start: numbers[0],
    goal: numbers[1],
    ...endsOf(edges.map(renumber)),
    fees,
  })];
}

function lowerEndsFirst(instance: SightseeingInstance): SightseeingInstance {
  const ends = (pick: (a: number, b: number) => number): number[] =>
    Array.from(instance.from, (spot, road) => pick(spot, instance.to[road]));
  return { ...instance, from: ends(Math.min), to: ends(Math.max) };
}

/** The spots from 3 up, which are neither the start nor the goal. */
function sights(size: number): number[] {
  return Array.from({ length: size - 2 }, (_, index) => index + 3);
}

/** Connected spots, with `roads` roads if there is room, and values up to these. */
function network(random: Random, size: number, roads: number, joy: number, fee: number): File {
  const edges = randomEdges(random, size, roads, "undirected", randomTree(random, size));
  return file(random, random.integers(size, 1, joy), edges, () => random.between(1, fee));
}

/** One road from the start to the goal, and a road from `hub` to each sight. */
function star(random: Random, satisfactions: number[], hub: number, fee: number): File {
  const spokes = sights(satisfactions.length).map((sight): Edge => [hub, sight]);
  return file(random, satisfactions, [[1, 2], ...spokes], () => fee);
}

/** Every spot is worth seeing, and the numbers are kept, for mistakes that depend on their order. */
function asNumbered(random: Random, start: number, goal: number, tree: Edge[]): File {
  const satisfactions = random.integers(tree.length + 1, 5, 9);
  return [{
    satisfactions,
    start,
    goal,
    ...endsOf(tree),
    fees: random.integers(tree.length, 1, 2),
  }];
}

/** Legs of two roads from the start, numbered from their tips inwards. */
function spider(random: Random, size: number): File {
  const legs = Math.floor((size - 2) / 2);
  const tree = several(
    size - 1,
    (index): Edge => [index + 1, index < legs ? index + 1 + legs : size],
  );
  return asNumbered(random, size, size - 1, tree);
}

export const shapes: readonly Shape<SightseeingInstance>[] = [
  {
    name: "tiny",
    purpose: "a few spots with one-digit values, to work by hand",
    size: 5,
    seeds: 4,
    make: (random, size) => network(random, size, size + 1, 9, 9),
  },
  {
    name: "two-spots",
    purpose: "one road, whose fee leaves a profit of exactly 0",
    size: 2,
    make: (random) => file(random, [3, 4], [[1, 2]], () => 7),
  },
  {
    name: "minus-one",
    purpose: "a profit of exactly −1, which a table may take for a state not yet reached",
    size: 2,
    make: (random) => file(random, [3, 4], [[1, 2]], () => 8),
  },
  {
    name: "loss",
    purpose: "a path of the dearest roads through the dullest spots: the lowest profit",
    size: FULL,
    make: (random, size) =>
      file(
        random,
        random.integers(size, 1, 1),
        pathThrough([1, ...sights(size), 2]),
        () => MAX_FEE,
      ),
  },
  {
    name: "past-the-goal",
    purpose: "the sights lie beyond T, so the walk must pass it and return",
    size: 5,
    make: (random, size) =>
      file(random, random.integers(size, 5, 9), pathThrough([1, 2, ...sights(size)]), () => 2),
  },
  {
    name: "back-to-start",
    purpose: "each sight is a round trip from S, which must be counted only once",
    size: 6,
    make: (random, size) => star(random, random.integers(size, 5, 9), 1, 2),
  },
  {
    name: "long-way-back",
    purpose: "the longest walk, of 2N − 3 roads, which returns through ever lower numbers",
    size: FULL,
    make: (random, size) =>
      asNumbered(random, 2, 1, pathThrough(several(size, (index) => index + 1))),
  },
  {
    name: "spider",
    purpose: "the next new spot is three roads away, which Floyd's loops in the wrong order miss",
    size: FULL,
    make: spider,
  },
  {
    name: "barely-worth-it",
    purpose: "round trips that gain or lose 1, so each fee must be paid both ways",
    size: FULL,
    make: (random, size) =>
      star(random, Array.from({ length: size }, (_, index) => index % 2 === 0 ? 7 : 9), 2, 4),
  },
  {
    name: "far-reward",
    purpose: "dull spots lead to one that pays for them all, which a greedy walk never sees",
    size: 7,
    make: (random, size) => {
      const satisfactions = random.integers(size, 1, 1).with(-1, 10 * size);
      return file(random, satisfactions, [[1, 2], ...pathThrough([1, ...sights(size)])], () => 4);
    },
  },
  {
    name: "cut-off",
    purpose: "the best spots cannot be reached, and sums of a large infinity overflow",
    size: FULL,
    seeds: 2,
    make: (random, size) => {
      const near = Math.max(2, Math.floor(size / 2));
      const far = sights(size).filter((spot) => spot > near);
      const satisfactions = [...random.integers(near, 1, 9), ...far.map(() => MAX_SATISFACTION)];
      const edges = [...randomTree(random, near), ...pathThrough(far.slice(1))];
      return file(random, satisfactions, edges, () => random.between(1, 9));
    },
  },
  {
    name: "dear-shortcuts",
    purpose: "every two spots have a road, but the cheap way between them is along a tree",
    size: FULL,
    seeds: 2,
    make: (random, size) => {
      const tree = randomTree(random, size);
      const isCheap = ([a, b]: Edge): boolean => tree[b - 2][0] === a;
      const edges = randomEdges(random, size, pairsAmong(size), "undirected");
      const fee = (edge: Edge): number => isCheap(edge) ? random.between(1, 99) : MAX_FEE;
      return file(random, random.integers(size, 1, 300), edges, fee);
    },
  },
  {
    name: "tree",
    purpose: "no rings, so every side trip comes back the way it went",
    size: FULL,
    seeds: 2,
    make: (random, size) => network(random, size, 0, MAX_SATISFACTION, MAX_FEE / 2),
  },
  {
    name: "random",
    purpose: "random roads and values at full size",
    size: FULL,
    seeds: 3,
    timed: true,
    make: (random, size) => network(random, size, 2 * size, MAX_SATISFACTION, MAX_FEE),
  },
  {
    name: "complete",
    purpose: "worst case for time: all the roads, and every spot worth seeing",
    size: FULL,
    timed: true,
    make: (random, size) =>
      file(
        random,
        random.integers(size, MAX_SATISFACTION - 9, MAX_SATISFACTION),
        randomEdges(random, size, pairsAmong(size), "undirected"),
        () => random.between(50, 99),
      ),
  },
];

export function* smaller(instance: SightseeingInstance): Generator<SightseeingInstance> {
  const fewerSpots = withFewerNodes(instance, {
    nodes: instance.satisfactions.length,
    ends: ["from", "to"],
    perEdge: ["fees"],
    perNode: ["satisfactions"],
    marks: ["start", "goal"],
  });
  for (const fewer of fewerSpots) yield lowerEndsFirst(fewer);
  yield* withFewerRows(instance, ["from", "to", "fees"]);
  yield* scaledDown(instance, ["satisfactions", "fees"]);
  yield* withSmallerValues(instance, "satisfactions", LIMITS.satisfaction.min);
  yield* withSmallerValues(instance, "fees", LIMITS.fee.min);
}
