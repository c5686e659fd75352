// A sweep passes the lots in an order that keeps its front narrow: the lots still to come that are
// next to one already passed. Choices that differ only behind the front leave the same set, so it
// meets few sets on a ring, a strip or a grid. The order decides only the time, never the answer.
import { several } from "../../_algorithms/lists.ts";
import { Random } from "../../_algorithms/random.ts";
import type { Park } from "./park.ts";

/** Together these take about as long as ten thousand steps of the search. */
const EFFORT = { starts: 30, smoothings: 40, moves: 15_000 };
/** A sweep with a front of about 30 lots or more loses to trying the busiest lot. */
const MOST_SETS = 2 ** 35;

/** A narrow order of the lots, whatever their numbers. A tangled park has none. */
export function sweepOrder(park: Park): number[] | undefined {
  const random = new Random(1);
  const lots = park.neighbours.length;
  let best = { order: [] as number[], sets: Infinity };
  const offer = (order: number[]): void => {
    const sets = setsMet(park, order);
    if (sets <= best.sets) best = { order, sets };
  };
  for (let start = 0; start < EFFORT.starts; start++) {
    offer(smoothed(park, random.shuffle(several(lots, (lot) => lot))));
  }
  for (let move = 0; move < EFFORT.moves; move++) {
    const [from, to] = random.integers(2, 0, lots - 1);
    offer(best.order.toSpliced(from, 1).toSpliced(to, 0, best.order[from]));
  }
  return best.sets <= MOST_SETS ? best.order : undefined;
}

/** Draws each lot towards its neighbours' places, until the order runs along the park's length. */
function smoothed({ neighbours }: Park, order: number[]): number[] {
  const places = new Int32Array(order.length);
  for (let round = 0; round < EFFORT.smoothings; round++) {
    order.forEach((lot, place) => places[lot] = place);
    const wanted = neighbours.map((around, lot) =>
      places[lot] +
      around.reduce((sum, other) => sum + places[other], places[lot]) / (around.length + 1)
    );
    order.sort((a, b) => wanted[a] - wanted[b]);
  }
  return order;
}

/** The most sets that a search in this order can meet: any part of each front may be left. */
function setsMet({ neighbours }: Park, order: readonly number[]): number {
  const isMet = new Uint8Array(order.length);
  let front = 0;
  let sets = 0;
  for (const lot of order) {
    front -= isMet[lot];
    isMet[lot] = 1;
    for (const other of neighbours[lot]) {
      front += 1 - isMet[other];
      isMet[other] = 1;
    }
    sets += 2 ** front;
  }
  return sets;
}
