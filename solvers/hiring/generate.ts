import { several } from "../_algorithms/lists.ts";
import {
  type Fraction,
  isLess,
  MANTISSAS,
  nearestFloat,
  product,
} from "../_algorithms/mantissa.ts";
import type { Random } from "../_algorithms/random.ts";
import type { Shape } from "../_kit/problem.ts";
import { scaledDown, withFewerRows, withSmallerNumber, withSmallerValues } from "../_kit/shrink.ts";
import { type HiringInstance, LIMITS } from "./format.ts";
import { teamCost } from "./method/cost.ts";

type Candidate = [salary: number, qualification: number];

const FULL = LIMITS.candidates.max;
const MAX_SALARY = LIMITS.salary.max;
const MAX_QUALIFICATION = LIMITS.qualification.max;

function file(random: Random, budget: number, candidates: Candidate[]): HiringInstance[] {
  random.shuffle(candidates);
  return [{
    budget: Math.max(LIMITS.budget.min, Math.min(Math.floor(budget), LIMITS.budget.max)),
    salaries: candidates.map(([salary]) => salary),
    qualifications: candidates.map(([, qualification]) => qualification),
  }];
}

function uniform(random: Random, size: number, min: number, max: number): Candidate[] {
  return several(size, () => [random.between(min, max), random.between(min, max)]);
}

/** Whether `size` such candidates seem too dear, both as rate · total and as budget / rate. */
function overshoots([salary, qualification]: Candidate, size: number, bits: number): boolean {
  const budget: Fraction = [BigInt(size * salary), 1n];
  const total: Fraction = [BigInt(size * qualification), 1n];
  const rate = nearestFloat([BigInt(salary), BigInt(qualification)], bits);
  return isLess(budget, nearestFloat(product(rate, total), bits)) &&
    isLess(nearestFloat(product(budget, [rate[1], rate[0]]), bits), total);
}

/** Everyone together costs exactly the budget, at a rate too high as a double or a long double. */
function exactBudget(random: Random, size: number): HiringInstance[] {
  for (let attempt = 0;; attempt++) {
    const candidate: Candidate = [random.between(3, 999), random.between(3, 99)];
    const isTrap = MANTISSAS.every((bits) => overshoots(candidate, size, bits));
    if (isTrap || attempt === 5000) {
      return file(random, size * candidate[0], several(size, () => candidate));
    }
  }
}

/**
 * Two teams share a large core and differ in their last member, who sets the rate. Those two are
 * chosen so that the costs differ by 1 / (Q₁ · Q₂), and are equal as doubles. Too small a core has
 * no such pair.
 */
function nearTie(random: Random, size: number, cheaperRate: "lower" | "higher"): HiringInstance[] {
  const core = size - 2;
  const leastQualification = MAX_QUALIFICATION - 2000;
  for (let attempt = 0; core >= 2000 && attempt < 2_000_000; attempt++) {
    const q1 = random.between(leastQualification, MAX_QUALIFICATION);
    const q2 = random.between(leastQualification, MAX_QUALIFICATION);
    const s1 = random.between(MAX_SALARY / 2, MAX_SALARY - 2500);
    const s2 = Math.round(s1 * q2 / q1);
    // (total + q1) · s1/q1 − (total + q2) · s2/q2 = (total · cross + (s1 − s2) · q1 · q2) / (q1 · q2)
    const cross = s1 * q2 - s2 * q1;
    const total = Math.round((s2 - s1) * q1 * q2 / cross);
    const gap = total * cross + (s1 - s2) * q1 * q2;
    if (gap !== Math.sign(cheaperRate === "lower" ? cross : -cross)) continue;
    const cost = (total + q1) * s1 / q1;
    if (cost !== (total + q2) * s2 / q2 || cost >= LIMITS.budget.max) continue;
    if (total < 4 * core || total > core * leastQualification) continue;
    const shared = several<Candidate>(core, (index) => [1, Math.floor((total + index) / core)]);
    return file(random, cost + 1, [...shared, [s1, q1], [s2, q2]]);
  }
  return exactBudget(random, size);
}

/** The budget is one short of what everyone together costs. */
function oneShort(random: Random, candidates: Candidate[]): HiringInstance[] {
  const [instance] = file(random, 1, candidates);
  const everyone = candidates.map((_, index) => index + 1);
  const { numerator, denominator } = teamCost(instance, everyone);
  return [{
    ...instance,
    budget: Math.min(Math.ceil(numerator / denominator) - 1, LIMITS.budget.max),
  }];
}

/** At the rate (Q − 1) / Q, a total of one under a multiple of Q costs 1 / Q over whole dollars. */
function hairOver(random: Random, size: number): HiringInstance[] {
  const qualification = MAX_QUALIFICATION - random.between(0, 99);
  const candidates = several<Candidate>(
    size,
    (index) => [index === 0 ? qualification - 1 : 1, qualification - +(index === 1)],
  );
  return oneShort(random, candidates);
}

export const shapes: readonly Shape<HiringInstance>[] = [
  {
    name: "tiny",
    purpose: "a few candidates with one-digit values, to work by hand",
    size: 5,
    seeds: 4,
    make: (random, size) => file(random, random.between(1, 12 * size), uniform(random, size, 1, 9)),
  },
  {
    name: "single",
    purpose: "one candidate, who asks for exactly the budget",
    size: 1,
    make: (random) =>
      file(random, MAX_SALARY, [[MAX_SALARY, random.between(1, MAX_QUALIFICATION)]]),
  },
  {
    name: "nobody",
    purpose: "the budget hires nobody, so the output is a lone 0",
    size: 10,
    make: (random, size) => file(random, random.between(1, 9), uniform(random, size, 10, 99)),
  },
  {
    name: "rich",
    purpose: "a budget just past 32 bits, which wraps round to almost nothing",
    size: 3,
    make: (random, size) =>
      file(random, 2 ** 32 + random.between(1, 9), uniform(random, size, 10, MAX_SALARY)),
  },
  {
    name: "exact-budget",
    purpose: "the team costs exactly the budget, which a rate held in a double overshoots",
    size: 7,
    seeds: 4,
    make: exactBudget,
  },
  {
    name: "same-size",
    purpose: "many teams of the largest size, of which only the cheapest is right",
    size: 30,
    seeds: 2,
    make: (random, size) => file(random, 40 * size, uniform(random, size, 50, 150)),
  },
  {
    name: "one-short",
    purpose: "hiring everyone costs under a dollar too much, which a tolerance lets through",
    size: 100,
    make: (random, size) => oneShort(random, uniform(random, size, MAX_SALARY / 2, MAX_SALARY)),
  },
  {
    name: "hair-over",
    purpose: "hiring everyone costs only 0.00005 too much, which is a part in 10^13",
    size: 20_000,
    make: hairOver,
  },
  {
    name: "close-rates",
    purpose: "rates that differ in the ninth digit, which a float or an epsilon cannot sort",
    size: 2000,
    seeds: 2,
    make: (random, size) =>
      oneShort(
        random,
        several(size, () => {
          const qualification = MAX_QUALIFICATION - random.between(1, 50);
          return [qualification + 1, qualification];
        }),
      ),
  },
  {
    name: "near-tie",
    purpose: "two best teams whose costs differ by about 3e-9, which a double cannot see",
    size: 20_000,
    seeds: 3,
    make: (random, size) => nearTie(random, size, "higher"),
  },
  {
    name: "near-tie-reversed",
    purpose: "the same, but the team at the lower rate is the cheaper",
    size: 20_000,
    seeds: 3,
    make: (random, size) => nearTie(random, size, "lower"),
  },
  {
    name: "all-alike",
    purpose: "equal rates, on which a plain quicksort is quadratic, and a team's Q past 2^32",
    size: FULL / 2,
    make: (random, size) => file(random, 0.9 * size, several(size, () => [1, MAX_QUALIFICATION])),
  },
  {
    name: "random",
    purpose: "uniform values at full size, with a budget past 32 bits",
    size: FULL,
    timed: true,
    make: (random, size) => file(random, size * 10_000, uniform(random, size, 1, MAX_SALARY)),
  },
  {
    name: "everyone",
    purpose: "all are hired: the longest output, and sums past 32 bits",
    size: FULL,
    timed: true,
    make: (random, size) =>
      file(
        random,
        LIMITS.budget.max,
        several(size, () => [random.between(1, 1000), random.between(10_000, MAX_QUALIFICATION)]),
      ),
  },
  {
    name: "churn",
    purpose: "worst case for time: each dearer candidate displaces an earlier one",
    size: FULL,
    timed: true,
    make: (random, size) =>
      file(
        random,
        size * 4000,
        several(
          size,
          () => [MAX_SALARY - random.between(0, 9), random.between(1, MAX_QUALIFICATION)],
        ),
      ),
  },
];

export function* smaller(instance: HiringInstance): Generator<HiringInstance> {
  yield* withFewerRows(instance, ["salaries", "qualifications"]);
  // A fault that needs the budget met exactly survives only if a member's pay leaves with them.
  for (const fewer of withFewerRows(instance, ["salaries", "qualifications"])) {
    const share = fewer.salaries.length / instance.salaries.length;
    yield { ...fewer, budget: Math.round(instance.budget * share) };
  }
  yield* scaledDown(instance, ["budget", "salaries"]);
  yield* scaledDown(instance, ["qualifications"]);
  yield* withSmallerNumber(instance, "budget", LIMITS.budget.min);
  yield* withSmallerValues(instance, "salaries", LIMITS.salary.min);
  yield* withSmallerValues(instance, "qualifications", LIMITS.qualification.min);
}
