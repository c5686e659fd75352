// A team costs its highest rate S/Q times the sum of its Q. So take the candidates by rising rate,
// and at each rate keep the smallest Q values that the budget pays for. The rate never falls, so
// once a value of Q has been dropped no larger one is useful again: a count for each Q and a falling
// ceiling do the work of a heap. O(N + max Q) with a radix sort.
import type { ExactSolver } from "../_kit/solver.ts";
import { type HiringInstance, LIMITS, read, type Team, write, writeAnswer } from "./format.ts";
import { offersByRate, qualificationOf, salaryOf } from "./method/offers.ts";

export const solver: ExactSolver<HiringInstance, Team> = { read, write, solve, writeAnswer };

/**
 * Sums are kept times this power of two, which loses nothing. V8 then takes them for doubles from
 * the start, and does not optimise the sweep anew as each outgrows 32 bits.
 */
const UNIT = 2 ** -40;

/** A team's size, and the S and Q of its rate. */
interface Choice {
  readonly size: number;
  readonly salary: number;
  readonly qualification: number;
}

/** The cheapest of the largest teams that the budget pays for. */
export function solve(instance: HiringInstance): Team {
  const memory = new Int32Array(instance.salaries.length);
  const choice = bestChoice(instance.budget, offersByRate(instance, memory));
  const places = countWilling(instance, choice);
  keepLeastQualified(places, choice.size);
  return fillPlaces(instance, choice, places, memory.subarray(0, choice.size));
}

function bestChoice(budget: number, offers: Int32Array): Choice {
  const kept = new Int32Array(LIMITS.qualification.max + 1);
  const allowance = budget * UNIT;
  let ceiling = LIMITS.qualification.max;
  let size = 0;
  let total = 0;
  let best = offers[0];
  let bestSize = 0;
  let bestCost = 0;
  let bestTotal = 0;
  for (let rank = 0; rank < offers.length; rank++) {
    const offer = offers[rank];
    const qualification = qualificationOf(offer);
    if (qualification > ceiling) continue;
    const salary = salaryOf(offer);
    kept[qualification]++;
    size++;
    total += qualification * UNIT;
    // Both sides need fewer than 53 bits, so this is exact.
    while (total * salary > allowance * qualification) {
      while (kept[ceiling] === 0) ceiling--;
      kept[ceiling]--;
      size--;
      total -= ceiling * UNIT;
    }
    const cost = total * salary / qualification;
    if (size < bestSize || (size === bestSize && cost > bestCost)) continue;
    // Two costs that are equal as doubles can still differ in their fractions of a dollar.
    const isTied = size === bestSize && cost === bestCost;
    if (isTied && fractionOf(total, offer) >= fractionOf(bestTotal, best)) continue;
    best = offer;
    bestSize = size;
    bestCost = cost;
    bestTotal = total;
  }
  return { size: bestSize, salary: salaryOf(best), qualification: qualificationOf(best) };
}

function fractionOf(total: number, offer: number): number {
  return total / UNIT * salaryOf(offer) % qualificationOf(offer) / qualificationOf(offer);
}

/** 1 if a candidate will work at the chosen rate, or else 0. */
function accepts(salary: number, qualification: number, choice: Choice): number {
  return salary * choice.qualification - choice.salary * qualification - 1 >>> 31;
}

/** How many of each qualification accept the rate. */
function countWilling({ salaries, qualifications }: HiringInstance, choice: Choice): Int32Array {
  const counts = new Int32Array(LIMITS.qualification.max + 1);
  for (let i = 0; i < salaries.length; i++) {
    counts[qualifications[i]] += accepts(salaries[i], qualifications[i], choice);
  }
  return counts;
}

function keepLeastQualified(counts: Int32Array, size: number): void {
  for (let qualification = 0, open = size; qualification < counts.length; qualification++) {
    counts[qualification] = Math.min(counts[qualification], open);
    open -= counts[qualification];
  }
}

function fillPlaces(
  { salaries, qualifications }: HiringInstance,
  choice: Choice,
  places: Int32Array,
  team: Team,
): Team {
  for (let i = 0, hired = 0; hired < team.length; i++) {
    const qualification = qualifications[i];
    const isHired = accepts(salaries[i], qualification, choice) & 0 - places[qualification] >>> 31;
    places[qualification] -= isHired;
    team[hired] = i + 1;
    hired += isHired;
  }
  return team;
}
