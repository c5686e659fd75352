// An offer is a candidate's S and Q in one integer. Moving those, and not the candidates' numbers,
// lets a sweep read in order.
import { countsToStarts, sortByKey } from "../../_kernels/sort/mod.ts";
import type { HiringInstance } from "../format.ts";

const QUALIFICATION_BITS = 15;

/** S/(S + Q) rises with S/Q. Two of its values differ by at least 1/40000², more than 1/2^31. */
const KEY_SCALE = 2 ** 31;

const MOST_BANDS = 2048;

/** Of B bands, band b holds the rates from b/(B − b) up to the next's: S/(S + Q) in equal steps. */
export interface Bands {
  /** By rising band, and in any order within one. */
  readonly offers: Int32Array;
  /** Where each band's offers end. */
  readonly ends: Int32Array;
  /** The highest Q of all. */
  readonly highest: number;
}

export function salaryOf(offer: number): number {
  return offer >> QUALIFICATION_BITS;
}

export function qualificationOf(offer: number): number {
  return offer & ((1 << QUALIFICATION_BITS) - 1);
}

/** A counting sort by band. */
export function offersInBands({ salaries, qualifications }: HiringInstance): Bands {
  const offers = new Int32Array(salaries.length);
  const places = new Int32Array(Math.min(offers.length, MOST_BANDS));
  const highest = countBands(salaries, qualifications, places);
  countsToStarts(places);
  distribute(salaries, qualifications, places, offers);
  return { offers, ends: places, highest };
}

/** Sorts by rising rate, in place, and returns a key for each offer that stands for its rate. */
export function sortByRate(offers: Int32Array): Int32Array {
  const keys = new Int32Array(offers.length);
  // If all ask one rate, no band is ruled out, and sorting them would be a sixth of the run.
  if (fillKeys(offers, keys) !== 0) sortByKey(keys, offers);
  return keys;
}

function scaledRate(salary: number, qualification: number, scale: number): number {
  return (salary * scale / (salary + qualification)) | 0;
}

/** Returns the bits in which the keys differ. */
function fillKeys(offers: Int32Array, keys: Int32Array): number {
  let differences = 0;
  for (let at = 0; at < offers.length; at++) {
    keys[at] = scaledRate(salaryOf(offers[at]), qualificationOf(offers[at]), KEY_SCALE);
    differences |= keys[at] ^ keys[0];
  }
  return differences;
}

/** Returns the highest Q. */
function countBands(
  salaries: ArrayLike<number>,
  qualifications: ArrayLike<number>,
  counts: Int32Array,
): number {
  let highest = 0;
  for (let index = 0; index < salaries.length; index++) {
    counts[scaledRate(salaries[index], qualifications[index], counts.length)]++;
    highest = Math.max(highest, qualifications[index]);
  }
  return highest;
}

function distribute(
  salaries: ArrayLike<number>,
  qualifications: ArrayLike<number>,
  places: Int32Array,
  offers: Int32Array,
): void {
  for (let index = 0; index < salaries.length; index++) {
    const salary = salaries[index];
    const qualification = qualifications[index];
    const place = places[scaledRate(salary, qualification, places.length)]++;
    offers[place] = (salary << QUALIFICATION_BITS) | qualification;
  }
}
