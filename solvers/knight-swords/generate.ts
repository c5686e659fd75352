import type { Random } from "../_algorithms/random.ts";
import { type Edge, endsOf, randomTree } from "../_algorithms/random_edges.ts";
import type { Shape } from "../_kit/problem.ts";
import {
  scaledDown,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../_kit/shrink.ts";
import { type KnightSwordsInstance, LIMITS } from "./format.ts";
import {
  anyEdges,
  deadEnds,
  file,
  highway,
  MAX_OFFER,
  offering,
  only,
  type Road,
  SWORDS,
} from "./shapes/countries.ts";

type File = KnightSwordsInstance[];

const FULL = LIMITS.cities.max;

function connected(random: Random, cities: number, roads: number, reach = cities): Edge[] {
  return [...randomTree(random, cities, reach), ...anyEdges(random, roads - cities + 1, cities)];
}

/** Three roads out of city 1 tie for sword 1. Only the one listed in the middle serves sword 2. */
function ties(random: Random, size: number): File {
  const cities = Math.min(size, FULL - 1);
  const { from, to } = endsOf([[1, 2], [1, 2], ...highway(1, cities)]);
  const first = from.map((city) => city === 1 ? 9 : random.between(0, 8));
  const second = from.map((_, road) => road === 1 ? 9 : random.between(0, 8));
  return [{ cities, days: cities - 1, from, to, offers: [first, second] }];
}

/** A path whose last two cities have changed places, which makes its best road a dead end. */
function pastTheGoal(random: Random, size: number): File {
  const edges: Edge[] = size === 2 ? [] : [...highway(1, size - 2), [size - 2, size]];
  const deadEnd: Road = { ends: [size, size - 1], offers: [0, 9] };
  return file(random, size, 2, [...offering(random, edges, 2, 8), deadEnd]);
}

/** A dead end for each sword, of these lengths, and days for all of them less `shortBy`. */
function errands(random: Random, size: number, lengths: number[], shortBy: number): File {
  const junction = (highwayCities: number): number => random.between(1, highwayCities);
  const roads = deadEnds(random, size, lengths, junction, prizeForOneOf(lengths.length));
  return file(random, size, daysToVisit(lengths) - shortBy, roads);
}

/** Equal dead ends that take one day too many, with no more than `size` days in all. */
function errandsTooLong(random: Random, size: number, swords: number): File {
  const length = Math.ceil(size / 8);
  return errands(random, Math.max(2, size - swords * length), new Array(swords).fill(length), 1);
}

/** Dead ends of doubling lengths off one city. Each best road is there `copies` times. */
function everyMask(random: Random, size: number, copies: number): File {
  const unit = Math.ceil(size / FULL);
  const lengths = Array.from({ length: SWORDS }, (_, sword) => unit << sword % (SWORDS - 1));
  // The days spent coming back, and the copies, must fit in the limits too.
  const cities = size - Math.min(daysToVisit(lengths) / 2, Math.floor(size / 4));
  const junction = (highwayCities: number): number => Math.ceil(0.9 * highwayCities);
  const roads = deadEnds(random, cities, lengths, junction, prizeForOneOf(SWORDS))
    .flatMap((road) => new Array<Road>(road.offers.includes(MAX_OFFER) ? copies : 1).fill(road));
  return file(random, cities, daysToVisit(lengths) - 1, roads);
}

function prizeForOneOf(swords: number): (index: number) => number[] {
  return (index) => only(swords, MAX_OFFER, (sword) => sword === index);
}

function daysToVisit(lengths: readonly number[]): number {
  return 2 * lengths.reduce((sum, length) => sum + length);
}

export const shapes: readonly Shape<KnightSwordsInstance>[] = [
  {
    name: "tiny",
    purpose: "a few cities with one-digit offers, to work by hand",
    size: 6,
    seeds: 4,
    make: (random, size) =>
      file(
        random,
        size,
        random.between(0, 4),
        offering(random, connected(random, size, size), 3, 9),
      ),
  },
  {
    name: "single",
    purpose: "one road, one day and one sword",
    size: 2,
    make: (random) => file(random, 2, 0, [{ ends: [1, 2], offers: [MAX_OFFER] }]),
  },
  {
    name: "zeros",
    purpose: "most swords are offered nothing but 0, and the days left over are odd",
    size: 8,
    make: (random, size) =>
      file(
        random,
        size,
        1,
        randomTree(random, size).map((ends) => ({ ends, offers: [0, random.between(1, 9), 0, 0] })),
      ),
  },
  {
    name: "past-the-goal",
    purpose: "the best road lies beyond city n, so the walk must pass through it and return",
    size: 6,
    make: pastTheGoal,
  },
  {
    name: "parallel",
    purpose: "many roads between the same cities, whose offers must not be merged",
    size: 4,
    seeds: 2,
    make: (random, size) => {
      const cities = Math.min(size, FULL / 4);
      const edges = highway(1, cities).flatMap((ends) => [ends, ends, ends, ends]);
      return file(random, cities, 0, offering(random, edges, 6, 99));
    },
  },
  {
    name: "cut-off",
    purpose: "the best offers are on roads that cannot be reached",
    size: 10,
    make: (random, size) => {
      const near = Math.ceil(size / 3);
      const far = highway(near + 1, Math.max(near + 1, size - 1));
      return file(random, size, FULL, [
        ...offering(random, [...highway(1, near), [near, size]], 3, 8),
        ...far.map((ends) => ({ ends, offers: [9, 9, 9] })),
      ]);
    },
  },
  {
    name: "ties",
    purpose: "several roads tie for sword 1, and only one of them also serves sword 2",
    size: 4,
    make: ties,
  },
  {
    name: "exact-days",
    purpose: "a dead end for each sword, and exactly the days to visit them all",
    size: 16,
    seeds: 2,
    make: (random, size) => errands(random, size, random.integers(size < 12 ? 2 : 5, 1, 2), 0),
  },
  {
    name: "one-day-short",
    purpose: "each best road can be reached alone, but all together take one day too many",
    size: 40,
    seeds: 2,
    make: (random, size) => errands(random, size, random.integers(size < 32 ? 2 : SWORDS, 1, 3), 1),
  },
  {
    name: "rival-errands",
    purpose: "dead ends that tie for several swords each, with days for only a few",
    size: 60,
    seeds: 3,
    make: (random, size) => {
      const lengths = random.integers(Math.ceil(size / 3), 1, 3);
      const prize = (): number[] => only(SWORDS, 10, () => random.chance(0.2));
      const junction = (highwayCities: number): number => random.between(1, highwayCities);
      return file(random, size, 8, deadEnds(random, size, lengths, junction, prize));
    },
  },
  {
    name: "close-offers",
    purpose: "offers just under 10^9, which a float cannot tell apart",
    size: 100,
    make: (random, size) => {
      const roads = offering(random, connected(random, size, size, 20), 4, 30);
      const raised = roads.map(({ ends, offers }) => ({
        ends,
        offers: offers.map((offer) => MAX_OFFER - 1 - offer),
      }));
      return file(random, size, 12, raised);
    },
  },
  {
    name: "long-errand",
    purpose: "city n is next door, and the best road is so far off that the walk takes 2n − 3 days",
    size: FULL / 2,
    make: (random, size) => errands(random, size, [Math.max(1, size - 2)], 0),
  },
  {
    name: "random",
    purpose: "a sparse country at full size, with days for most of the best roads",
    size: FULL,
    timed: true,
    make: (random, size) =>
      file(random, size, 130, offering(random, connected(random, size, size), SWORDS, MAX_OFFER)),
  },
  {
    name: "dense",
    purpose: "all the roads among few cities, with many ties and few days",
    size: FULL,
    timed: true,
    make: (random, size) => {
      const cities = Math.max(2, Math.floor(size / 25));
      return file(
        random,
        cities,
        8,
        offering(random, connected(random, cities, size), SWORDS, 999),
      );
    },
  },
  {
    name: "long-path",
    purpose: "one path that takes nearly all the days, too deep for recursion or a table by day",
    size: FULL,
    timed: true,
    make: (random, size) =>
      file(random, size, 1, offering(random, highway(1, size), SWORDS, MAX_OFFER)),
  },
  {
    name: "every-mask",
    purpose: "each set of swords reaches each city on a day of its own",
    size: FULL,
    timed: true,
    make: (random, size) => everyMask(random, size, 1),
  },
  {
    name: "every-mask-tied",
    purpose: "worst case for time: the same, with too many best roads to go by their ends alone",
    size: FULL,
    timed: true,
    make: (random, size) => everyMask(random, size, 6),
  },
  {
    name: "day-too-far",
    purpose: "one sword, whose best road would take one day more than there is",
    size: 12,
    make: (random, size) => errandsTooLong(random, size, 1),
  },
  {
    name: "either-errand",
    purpose: "two swords, and a day too few to fetch the second as well as the first",
    size: 24,
    make: (random, size) => errandsTooLong(random, size, 2),
  },
  {
    name: "either-road",
    purpose: "two parallel roads are each best for one sword, and there is no day to take both",
    size: 12,
    make: (random, size) => {
      const [{ ends }, ...rest] = random.shuffle(offering(random, highway(1, size), 2, 8));
      return file(random, size, 1, [{ ends, offers: [9, 0] }, { ends, offers: [0, 9] }, ...rest]);
    },
  },
];

export function* smaller(instance: KnightSwordsInstance): Generator<KnightSwordsInstance> {
  yield* withFewerRows(instance, ["offers"]);
  yield* withSmallerCountry(instance);
  yield* withSmallerNumber(instance, "days", LIMITS.days.min);
  for (const [sword, column] of instance.offers.entries()) {
    const steps = [
      scaledDown({ column }, ["column"]),
      withSmallerValues({ column }, "column", LIMITS.offer.min),
    ];
    for (const step of steps) {
      for (const { column } of step) {
        yield { ...instance, offers: instance.offers.with(sword, column) };
      }
    }
  }
}

/** Fewer cities or roads. A shorter walk may need fewer days for the same fault to show. */
function* withSmallerCountry(instance: KnightSwordsInstance): Generator<KnightSwordsInstance> {
  const numbered = { ...instance, rows: Array.from(instance.from, (_, row) => row) };
  const steps = [
    withFewerNodes(numbered, {
      nodes: instance.cities,
      ends: ["from", "to"],
      perEdge: ["rows"],
      count: "cities",
    }),
    withFewerRows(numbered, ["from", "to", "rows"]),
  ];
  for (const step of steps) {
    for (const { rows, ...rest } of step) {
      const offers = instance.offers.map((column) => rows.map((row) => column[row]));
      const lost = instance.cities - rest.cities;
      for (const saved of new Set([0, lost, 2 * lost])) {
        yield { ...rest, offers, days: instance.days - saved };
      }
    }
  }
}
