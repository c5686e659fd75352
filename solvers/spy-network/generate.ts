import type { Random } from "../_algorithms/random.ts";
import type { Shape } from "../_kit/problem.ts";
import { LIMITS, type SpyNetworkInstance } from "./format.ts";
import type { Security } from "./method/security.ts";
import {
  type Contact,
  crowd,
  everySpy,
  justUnderOne,
  network,
  relay,
  safeSecurity,
  tangle,
} from "./shapes/layouts.ts";
import { deadShortcuts, exactHalf, faintPaths, nearTie, reroute } from "./shapes/traps.ts";

/** Some copies of the statement have N and K under 300, so the suite stays under it. */
const FULL = LIMITS.spies.max - 1;

/** A relay of these securities, with sure links after them up to the size. */
function padded(size: number, securities: readonly Security[], messages = 1): SpyNetworkInstance[] {
  const sure = everySpy(Math.max(0, size - securities.length)).map(() => 1);
  return [relay(messages, [...securities, ...sure])];
}

function sparse(random: Random, size: number, messages: number): SpyNetworkInstance {
  return tangle(random, size, messages, 3 * size, () => safeSecurity(random, size * messages, 6));
}

export const shapes: readonly Shape<SpyNetworkInstance>[] = [
  {
    name: "tiny",
    purpose: "a few spies with one-digit securities, to work by hand",
    size: 5,
    seeds: 3,
    make(random, size) {
      const messages = random.between(2, 4);
      const security = (): number => Number(safeSecurity(random, size * messages, 1));
      return [tangle(random, size, messages, size + 2, security)];
    },
  },
  {
    name: "certain",
    purpose: "every security is 1, so every cost is 0 and the answer is 1.0000",
    size: 6,
    make: (random, size) => [tangle(random, size, 5, 2 * size, () => 1)],
  },
  {
    name: "one-short",
    purpose: "all but one of the messages can be sent, so the answer is 0",
    size: 4,
    make: (random, size) => [relay(5, everySpy(size).map(() => random.between(5, 9) / 10), 4)],
  },
  {
    name: "zero-security",
    purpose: "the only way through has security 0, which has no logarithm",
    size: 3,
    make: (_, size) => padded(size, [0.9, 0]),
  },
  {
    name: "dead-shortcuts",
    purpose: "links of security 0 that the plan can do without, whose cost must spoil no other",
    size: 5,
    make: (random, size) => [deadShortcuts(random, size)],
  },
  {
    name: "idle-security",
    purpose: "spies with a perfect AS but an AM of 0, whom headquarters cannot reach",
    size: 4,
    make(random, size) {
      const [instance] = padded(size, [0.9, random.between(1, 9) / 10]);
      const headquartersSecurities = Array.from(instance.headquartersSecurities, (s) => s || 1);
      return [{ ...instance, headquartersSecurities }];
    },
  },
  {
    name: "backwards",
    purpose: "every link must be used from its higher end to its lower",
    size: 4,
    make(random, size) {
      const contacts = everySpy(size).map((spy): Contact => [
        (spy + 1) % (size + 1),
        spy,
        safeSecurity(random, 2 * size, 2),
        2,
      ]);
      return [network(size, 2, contacts, [1])];
    },
  },
  {
    name: "reroute",
    purpose: "the second message must undo part of the first one's path",
    size: 3,
    make: (random, size) => [reroute(random, size)],
  },
  {
    name: "carry",
    purpose: "a value such as 0.0999996, whose rounding carries into a new leading digit",
    size: 1,
    seeds: 2,
    make: (random, size) => padded(size, [`0.${"0".repeat(random.between(1, 4))}999996`]),
  },
  {
    name: "almost-certain",
    purpose: "0.999996, whose rounding carries across the point to 1.0000",
    size: 1,
    make: (_, size) => padded(size, ["0.999996"]),
  },
  {
    name: "near-floor",
    purpose: "a reliability near 1e-12: five significant digits, not five places, and no exponent",
    size: 2,
    make: (random, size) => padded(size, [0.1, random.between(11, 14) / 1000], 4),
  },
  {
    name: "faint-paths",
    purpose: "one message whose ways are all near 1e-12, which an epsilon on products cannot rank",
    size: 4,
    make: (random, size) => [faintPaths(random, size)],
  },
  {
    name: "exact-half",
    purpose: "the sixth digit is a final 5, which doubles and long doubles round down",
    size: 2,
    seeds: 3,
    make: (random, size) => padded(size, exactHalf(random)),
  },
  {
    name: "under-half",
    purpose: "a value 1e-12 under a half, which too large a nudge rounds up",
    size: 1,
    make: (random, size) => padded(size, [`0.${random.between(10_000, 99_999)}4999999`]),
  },
  {
    name: "near-tie",
    purpose: "plans that doubles cannot rank, of which only the best rounds up",
    size: 3,
    make: (random, size) => [nearTie(random, size)],
  },
  {
    name: "huge-capacity",
    purpose: "capacities past 32 bits",
    size: 2,
    make: (random, size) => [
      relay(3, everySpy(size).map(() => safeSecurity(random, 3 * size, 2)), 2 ** 32),
    ],
  },
  {
    name: "sparse",
    purpose: "a few links for each spy, with paths that compete for them",
    size: 40,
    seeds: 3,
    make: (random, size) => [sparse(random, size, size)],
  },
  {
    name: "long-relay",
    purpose: "every message passes every spy, so the errors of a float pile up",
    size: FULL,
    make: (random, size) => [
      relay(size, everySpy(size).map(() => safeSecurity(random, size * size, 9))),
    ],
  },
  {
    name: "close-calls",
    purpose: "securities that differ in the seventh place, which an epsilon takes for equal",
    size: 150,
    make: (random, size) => [crowd(size, () => justUnderOne(random.between(0, 99), 7))],
  },
  {
    name: "random",
    purpose: "every pair linked, with small capacities and random securities",
    size: FULL,
    timed: true,
    make: (random, size) => [
      tangle(random, size, size, size * size, () => safeSecurity(random, 3 * size, 6)),
    ],
  },
  {
    name: "one-at-a-time",
    purpose: "every pair linked for one message, so each message needs its own search",
    size: FULL,
    timed: true,
    make: (random, size) => [crowd(size, () => safeSecurity(random, 2 * size, 6))],
  },
  {
    name: "small-steps",
    purpose:
      "worst case for time: short links are safest, so Bellman-Ford corrects itself endlessly",
    size: FULL,
    timed: true,
    make: (random, size) => [
      crowd(size, (from, to) => {
        const unit = Math.floor(1e10 / (size * size * Math.max(size, 25)));
        return justUnderOne((to - from) * (to - from) * unit + random.between(0, unit), 9);
      }),
    ],
  },
];
