import type { Shape } from "../_kit/problem.ts";
import type { KnightSwordsInstance } from "./format.ts";
import { connected, file, FULL, highway, MAX_OFFER, offering, SWORDS } from "./shapes/countries.ts";
import {
  errands,
  errandsTooLong,
  everyMask,
  everyMaskWide,
  rivalErrands,
} from "./shapes/errands.ts";
import {
  closeOffers,
  cutOff,
  eitherRoad,
  parallel,
  pastTheGoal,
  ties,
  zeros,
} from "./shapes/traps.ts";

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
    make: zeros,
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
    make: parallel,
  },
  {
    name: "cut-off",
    purpose: "the best offers are on roads that cannot be reached",
    size: 10,
    make: cutOff,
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
    make: rivalErrands,
  },
  {
    name: "close-offers",
    purpose: "offers just under 10^9, which a float cannot tell apart",
    size: 100,
    make: closeOffers,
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
    purpose: "the same, with several roads that tie for each sword",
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
    make: eitherRoad,
  },
];

/** Aimed at our own method, so timed and not in the suite. */
export const slowShapes: readonly Shape<KnightSwordsInstance>[] = [{
  name: "every-mask-wide",
  purpose: "worst case for time: each set of swords reaches each city of a wide tree in time",
  size: FULL,
  seeds: 0,
  timed: true,
  make: everyMaskWide,
}];
