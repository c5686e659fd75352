// The shapes that are about the five digits.
import type { Shape } from "../../_kit/problem.ts";
import type { SpyNetworkInstance } from "../format.ts";
import { padded } from "./layouts.ts";
import { exactHalf, faintPaths, nearTie } from "./traps.ts";

export const roundings: readonly Shape<SpyNetworkInstance>[] = [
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
];
