// A team costs its highest rate S/Q times the sum of its Q. So take the candidates by rising rate,
// and at each rate keep the smallest Q values that the budget pays for. Few rates come near the
// largest team, so a first sweep goes by whole bands of rates and rules most of them out. Only the
// rest are sorted and tried one by one. O(N + max Q) with a radix sort.
import type { ExactSolver } from "../_kit/solver.ts";
import { type HiringInstance, read, type Team, write, writeAnswer } from "./format.ts";
import {
  type Bands,
  offersInBands,
  qualificationOf,
  salaryOf,
  sortByRate,
} from "./method/offers.ts";
import { Shortlist } from "./method/shortlist.ts";

export const solver: ExactSolver<HiringInstance, Team> = { read, write, solve, writeAnswer };

/**
 * A team: all who accept the rate of `offer` with Q under `ceiling`, and `atCeiling` with that Q.
 */
interface Choice {
  readonly offer: number;
  readonly size: number;
  /** The sum of their Q. */
  readonly total: number;
  readonly ceiling: number;
  readonly atCeiling: number;
}

/** The cheapest of the largest teams that the budget pays for. */
export function solve(instance: HiringInstance): Team {
  const bands = offersInBands(instance);
  const [from, to] = promisingOffers(instance.budget, bands);
  const keys = sortByRate(bands.offers.subarray(from, to));
  const choice = bestChoice(instance.budget, bands, from, keys);
  // The offers have served, so the team takes over their memory.
  return listMembers(instance, choice, bands.offers.subarray(0, choice.size));
}

/**
 * The largest sum of Q that the budget pays for at this rate. Exact, as W · Q is far below 2^53.
 */
function affordable(budget: number, salary: number, qualification: number): number {
  return Math.floor(budget * qualification / salary);
}

/**
 * The stretch of offers that holds the best rate. With all of a band on offer, no team at one of
 * its rates is larger than the team at its lowest, and the team at its highest can really be hired.
 */
function promisingOffers(
  budget: number,
  { offers, ends, highest }: Bands,
): [from: number, to: number] {
  const shortlist = new Shortlist(highest);
  const bands = ends.length;
  const bounds = new Int32Array(bands).fill(-1);
  let reached = 0;
  for (let band = 0, start = 0; band < bands; start = ends[band++]) {
    if (start === ends[band]) continue;
    shortlist.add(offers, start, ends[band]);
    shortlist.trimTo(affordable(budget, band, bands - band));
    bounds[band] = shortlist.size;
    shortlist.trimTo(affordable(budget, band + 1, bands - band - 1));
    reached = Math.max(reached, shortlist.size);
  }
  let [first, last] = [0, bands - 1];
  while (bounds[first] < reached) first++;
  while (bounds[last] < reached) last--;
  return [first === 0 ? 0 : ends[first - 1], ends[last]];
}

/**
 * Tries each rate from offer `from` on. Offers at one rate have equal `keys`, and come in together.
 */
function bestChoice(
  budget: number,
  { offers, highest }: Bands,
  from: number,
  keys: Int32Array,
): Choice {
  const shortlist = new Shortlist(highest);
  let best: Choice | undefined;
  for (let added = 0, next = 0; next < keys.length; added = from + next) {
    const offer = offers[from + next];
    next = endOfRun(keys, next);
    shortlist.add(offers, added, from + next);
    shortlist.trimTo(affordable(budget, salaryOf(offer), qualificationOf(offer)));
    const { size, total, ceiling } = shortlist;
    const choice = { offer, size, total, ceiling, atCeiling: shortlist.counts[ceiling] };
    if (!best || isBetter(choice, best)) best = choice;
  }
  return best!;
}

function endOfRun(keys: Int32Array, start: number): number {
  let end = start + 1;
  while (end < keys.length && keys[end] === keys[start]) end++;
  return end;
}

/** Two costs that are equal as doubles can still differ in their fractions of a dollar. */
function isBetter(choice: Choice, other: Choice): boolean {
  if (choice.size !== other.size) return choice.size > other.size;
  return (costOf(choice) - costOf(other) || fractionOf(choice) - fractionOf(other)) < 0;
}

function costOf({ total, offer }: Choice): number {
  return total * salaryOf(offer) / qualificationOf(offer);
}

function fractionOf({ total, offer }: Choice): number {
  return total * salaryOf(offer) % qualificationOf(offer) / qualificationOf(offer);
}

function listMembers(
  { salaries, qualifications }: HiringInstance,
  choice: Choice,
  team: Team,
): Team {
  const { offer, ceiling } = choice;
  let places = choice.atCeiling;
  for (let index = 0, hired = 0; hired < team.length; index++) {
    const qualification = qualifications[index];
    const accepts = salaries[index] * qualificationOf(offer) <= salaryOf(offer) * qualification;
    if (!accepts || qualification > ceiling) continue;
    if (qualification < ceiling || places-- > 0) team[hired++] = index + 1;
  }
  return team;
}
