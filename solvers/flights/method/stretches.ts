import type { FlightsInstance } from "../format.ts";
import { EXCHANGE_ALL, type Needs } from "./needs.ts";

/** The miles to exchange, and then a shortest path to `end`, an airport counted from 0. */
export interface Stretch {
  readonly exchanged: number;
  readonly end: number;
}

/**
 * The best trip, a move at a time. Each exchange is worked out from what its state needs. Worked out
 * from the running balance, a rounding error would grow by the ratio of the rates at every step.
 */
export function* stretches({ fare, rates }: FlightsInstance, needs: Needs): Generator<Stretch> {
  const airports = rates.length;
  for (let state = 0; state % airports !== airports - 1;) {
    const { worth, stop, landing } = needs.moveFrom(state);
    const earned = needs.distance(state % airports, stop);
    const [money, miles] = state < airports ? [worth - fare * earned, earned] : [0, worth / fare];
    yield { exchanged: 0, end: stop };
    if (landing === EXCHANGE_ALL) {
      yield { exchanged: rates[stop] > 0 ? miles : 0, end: stop };
      state = stop;
    } else {
      const shortfall = fare * needs.distance(stop, landing) - money;
      yield { exchanged: Math.max(0, shortfall) / rates[stop], end: landing };
      state = airports + landing;
    }
  }
}
