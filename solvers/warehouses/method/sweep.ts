import type { Park } from "./park.ts";

/** A sweep with a front of about 35 lots or more loses to trying the busiest lot. */
const MOST_SETS = 2 ** 40;

interface Sweep {
  readonly order: number[];
  /** The most sets that a search in this order can meet. */
  sets: number;
}

/**
 * An order of the lots that keeps its front narrow: the lots still to come that are next to one
 * already passed. Choices that differ only behind the front leave the same set, so a search in this
 * order meets few sets on a ring, a strip or a grid, however the lots are numbered. A tangled park
 * has no such order.
 */
export function sweepOrder(park: Park): number[] | undefined {
  const sweeps = park.neighbours.map((_, first) => sweepFrom(park, first));
  const { order, sets } = sweeps.reduce((best, sweep) => sweep.sets < best.sets ? sweep : best);
  return sets <= MOST_SETS ? order : undefined;
}

/** Passes each time the lot that widens the front least, and of those the longest in it. */
function sweepFrom({ neighbours }: Park, first: number): Sweep {
  const sweep: Sweep = { order: [], sets: 0 };
  const front: number[] = [];
  const isMet = neighbours.map(() => false);
  const widening = neighbours.map(({ length }) => length);
  const meet = (lot: number): void => {
    if (lot < 0 || isMet[lot]) return;
    isMet[lot] = true;
    front.push(lot);
    for (const other of neighbours[lot]) widening[other]--;
  };
  for (meet(first); front.length > 0; sweep.sets += 2 ** front.length) {
    const next = front.reduce((best, lot) => widening[lot] < widening[best] ? lot : best);
    sweep.order.push(...front.splice(front.indexOf(next), 1));
    neighbours[next].forEach(meet);
    if (front.length === 0) meet(isMet.indexOf(false));
  }
  return sweep;
}
