// A mask is a set of swords, one bit each. A set of masks is a row of 32-bit words: a mask's five
// low bits choose a bit in a word, and its high bits choose the word.

export const LOW_BITS = 5;

/** For each low mask, the word of its subsets, and the word of its supersets. */
const SUBSETS = new Int32Array(32).fill(1);
const SUPERSETS = new Int32Array(32);
for (let mask = 1; mask < 32; mask++) {
  const lowest = mask & -mask;
  SUBSETS[mask] = SUBSETS[mask ^ lowest] | SUBSETS[mask ^ lowest] << lowest;
}
for (let mask = 0; mask < 32; mask++) SUPERSETS[mask] = SUBSETS[31 ^ mask] << mask;

/** A city's row has 2 to this power words. */
export function highBits(swords: number): number {
  return Math.max(0, swords - LOW_BITS);
}

/** What the masks in a word become on gaining the low swords of `gain`. */
export function afterGaining(masks: number, gain: number): number {
  for (let rest = gain & 31; rest !== 0; rest &= rest - 1) {
    const sword = rest & -rest;
    masks = (masks | masks << sword) & SUPERSETS[sword];
  }
  return masks;
}

/** The masks that become one of those in a word on gaining the low swords of `gain`. */
export function beforeGaining(masks: number, gain: number): number {
  const low = gain & 31;
  // Take these swords out, then put each subset of them back. The product has no carries.
  return Math.imul((masks & SUPERSETS[low]) >>> low, SUBSETS[low]);
}
