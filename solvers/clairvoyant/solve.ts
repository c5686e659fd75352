// Prices rise, so a ticket covers a run of inspections and ends just after the last. It starts just
// before the first, or at the nearest earlier station that spares the fee. Going through the
// inspections, keep each such start with what has been paid on leaving it. A start is dropped once
// a later one has paid no more, so the sums paid rise along the list while the tickets get cheaper.
// That bounds a whole block of starts with one look-up. O(n + k²) at worst.
import type { ExactSolver } from "../_kit/solver.ts";
import {
  type ClairvoyantInstance,
  LIMITS,
  type Purchase,
  read,
  write,
  writeAnswer,
} from "./format.ts";

export const solver: ExactSolver<ClairvoyantInstance, Purchase> = {
  read,
  write,
  solve,
  writeAnswer,
};

const BLOCK = 16;
const MOST = LIMITS.inspections.ceiling;

/** The stations where the next ticket may start. An inspection adds at most two. */
class Starts {
  count = 0;
  readonly stations = new Int32Array(2 * MOST);
  /** What the earlier tickets and this one's fee come to. */
  readonly paid = new Int32Array(this.stations.length);
  /** How many inspections the earlier tickets cover. */
  readonly covered = new Int32Array(this.stations.length);

  add(station: number, paid: number, covered: number): void {
    while (this.count > 0 && this.paid[this.count - 1] >= paid) this.count--;
    this.stations[this.count] = station;
    this.paid[this.count] = paid;
    this.covered[this.count++] = covered;
  }

  /** The start from which it is cheapest to reach the inspection after `station`. */
  cheapest(prices: ArrayLike<number>, station: number): number {
    const stations = this.stations;
    const paid = this.paid;
    let best = 0;
    let least = paid[0] + prices[station - stations[0]];
    for (let last = this.count - 1; last > 0; last -= BLOCK) {
      const first = Math.max(last - BLOCK + 1, 1);
      if (paid[first] + prices[station - stations[last]] >= least) continue;
      for (let start = last; start >= first; start--) {
        const cost = paid[start] + prices[station - stations[start]];
        if (cost >= least) continue;
        least = cost;
        best = start;
      }
    }
    return best;
  }
}

// All the cases of a file work in this memory, since fresh memory costs more than a tiny case does.
const starts = new Starts();
/**
 * For each inspection, where the last ticket of the cheapest purchase up to there starts, and its
 * `covered`.
 */
const lastTicket = { start: new Int32Array(MOST), covered: new Int32Array(MOST) };
const bought = { starts: new Int32Array(MOST), sections: new Int32Array(MOST) };

/** The cheapest tickets that pass every inspection. */
export function solve({ fee, offices, prices, inspections }: ClairvoyantInstance): Purchase {
  const wholeJourney = prices[prices.length - 1];
  let cost = 0;
  starts.count = 0;
  for (let index = 0, previous = 0; index < inspections.length; index++) {
    const station = inspections[index];
    const free = nearestWithoutFee(offices, previous, station);
    if (free > previous) starts.add(free, cost, index);
    // Leaving out what one ticket would beat also keeps every sum within 32 bits.
    if (free < station && cost + fee < wholeJourney) starts.add(station, cost + fee, index);

    const best = starts.cheapest(prices, station);
    cost = starts.paid[best] + prices[station - starts.stations[best]];
    lastTicket.start[index] = starts.stations[best];
    lastTicket.covered[index] = starts.covered[best];
    previous = station;
  }
  return {
    cost,
    count: traceTickets(inspections),
    starts: bought.starts,
    sections: bought.sections,
  };
}

/** The last station up to `station` that has no fee, or `after` if none lies past that. */
function nearestWithoutFee(offices: ArrayLike<number>, after: number, station: number): number {
  while (station > after && carriesFee(offices, station)) station--;
  return station;
}

/** Whether a ticket from this station costs extra. At station 1 it can be bought in the office. */
export function carriesFee(offices: ArrayLike<number>, station: number): boolean {
  return station > 1 && offices[station - 1] === 1;
}

/** Fills `bought` from the last inspection back, and returns how many tickets there are. */
function traceTickets(inspections: ArrayLike<number>): number {
  let count = 0;
  for (let last = inspections.length - 1; last >= 0; last = lastTicket.covered[last] - 1) {
    bought.starts[count] = lastTicket.start[last];
    bought.sections[count++] = inspections[last] + 1 - lastTicket.start[last];
  }
  return count;
}
