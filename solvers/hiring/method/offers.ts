// An offer is a candidate's S above their Q, in one integer. Sorting those, and not the candidates'
// numbers, takes half the memory and lets the sweep read in order.
import { countsToStarts } from "../../_algorithms/radix_sort.ts";
import type { HiringInstance } from "../format.ts";

const QUALIFICATION_BITS = 15;

/** Two different rates up to 1 differ by at least 1 / 20000², which is more than 1 / 2^29. */
const RATE_SCALE = 2 ** 29;
const DIGIT_BITS = 10;
const BUCKETS = 1 << DIGIT_BITS;
const DIGITS = 3;

export function salaryOf(offer: number): number {
  return offer >> QUALIFICATION_BITS;
}

export function qualificationOf(offer: number): number {
  return offer & (1 << QUALIFICATION_BITS) - 1;
}

/** The offers by rising rate S/Q, with a radix sort. `scratch` is as long, and is overwritten. */
export function offersByRate(instance: HiringInstance, scratch: Int32Array): Int32Array {
  const sorted = new Int32Array(scratch.length);
  const counts = new Int32Array(DIGITS * BUCKETS);
  gather(instance.salaries, instance.qualifications, scratch, counts);
  for (let digit = 0; digit < DIGITS; digit++) {
    countsToStarts(counts, digit * BUCKETS, BUCKETS);
    const [from, to] = digit % 2 === 0 ? [scratch, sorted] : [sorted, scratch];
    distribute(from, to, counts.subarray(digit * BUCKETS), digit * DIGIT_BITS);
  }
  return sorted;
}

/** 30 bits in the order of the rates. Rates above 1 are ranked by their inverses. */
function rateKey(offer: number): number {
  const salary = salaryOf(offer);
  const qualification = qualificationOf(offer);
  // Masks swap the two and turn the key round, where a branch would be a coin toss.
  const isAbove = qualification - salary >> 31;
  const swap = (salary ^ qualification) & isAbove;
  const scaled = (salary ^ swap) / (qualification ^ swap) * RATE_SCALE | 0;
  return (scaled ^ isAbove) & 2 * RATE_SCALE - 1;
}

function gather(
  salaries: ArrayLike<number>,
  qualifications: ArrayLike<number>,
  offers: Int32Array,
  counts: Int32Array,
): void {
  for (let i = 0; i < offers.length; i++) {
    const key = rateKey(offers[i] = salaries[i] << QUALIFICATION_BITS | qualifications[i]);
    counts[key & BUCKETS - 1]++;
    counts[BUCKETS + (key >> DIGIT_BITS & BUCKETS - 1)]++;
    counts[2 * BUCKETS + (key >> 2 * DIGIT_BITS)]++;
  }
}

function distribute(from: Int32Array, to: Int32Array, starts: Int32Array, shift: number): void {
  for (let i = 0; i < from.length; i++) {
    to[starts[rateKey(from[i]) >> shift & BUCKETS - 1]++] = from[i];
  }
}
