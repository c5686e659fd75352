// Between two exchanges one flies a shortest path, and either leaves the first with no miles or
// reaches the second with no money. So an airport has two states: the least money needed there with
// no miles, and the least miles needed there with no money. Money + F · miles never grows along a
// trip, so Dijkstra's method settles the states backwards from the last airport, by that worth.
// O(N² log N) besides the shortest paths. Those are followed only as far as could lower the answer,
// and never past an airport that pays as well as their end, since one would exchange there first.
import { AllPairs, UNREACHABLE } from "../../_algorithms/all_pairs.ts";
import { NodeQueue } from "../../_algorithms/node_queue.ts";
import type { FlightsInstance } from "../format.ts";

/**
 * What is needed to finish the trip. Airports count from 0 here. State `airport` is being there
 * with no miles, and state `airports + airport` is being there with no money.
 */
export class Needs {
  /** The routes reversed, so that one search gives the miles from everywhere to an airport. */
  readonly inbound: AllPairs;
  /** The least money + F · miles that is enough in each state. */
  readonly worth: Float64Array;
  /** The state that comes next on the trip, and the airport on the way that tops it up, or -1. */
  readonly next: Int32Array;
  readonly topUp: Int32Array;
  /** The rates double as the heights that stop a search. */
  readonly #rates: Int32Array;
  readonly #queue: NodeQueue;
  readonly #isSettled: Uint8Array;
  /** The least money + R · miles with which to leave an airport and land with no money, and where. */
  readonly #onward: Float64Array;
  readonly #onwardState: Int32Array;
  /** For each stop, the rank among its nearest airports of the one that it makes its offer to. */
  readonly #ranks: Int32Array;
  /** For each airport, a linked list of the stops that make it their offer. */
  readonly #firstStop: Int32Array;
  readonly #nextStop: Int32Array;
  #airports = 0;
  #fare = 0;

  constructor(capacity: number) {
    this.inbound = new AllPairs(capacity);
    this.#rates = this.inbound.heights;
    this.worth = new Float64Array(2 * capacity);
    this.next = new Int32Array(2 * capacity);
    this.topUp = new Int32Array(2 * capacity);
    this.#queue = new NodeQueue(2 * capacity);
    this.#isSettled = new Uint8Array(2 * capacity);
    this.#onward = new Float64Array(capacity);
    this.#onwardState = new Int32Array(capacity);
    this.#ranks = new Int32Array(capacity);
    this.#firstStop = new Int32Array(capacity);
    this.#nextStop = new Int32Array(capacity);
  }

  /** Settles states until the start of the trip, state 0, is the least of those left. */
  settle(instance: FlightsInstance): void {
    this.#reset(instance);
    this.#addRoutes(instance);
    for (let state = this.#airports - 1; state !== 0; state = this.#queue.pop()) {
      this.#isSettled[state] = 1;
      if (state >= this.#airports) this.#offerLandingBroke(state);
      else {
        this.#offerFullExchange(state);
        this.#moveStopsOn(state);
      }
    }
  }

  #reset({ fare, rates }: FlightsInstance): void {
    const airports = this.#airports = rates.length;
    this.#fare = fare;
    this.inbound.reset(airports);
    this.#queue.clear();
    for (let airport = 0; airport < airports; airport++) {
      this.worth[airport] = this.worth[airports + airport] = this.#onward[airport] = Infinity;
      this.#isSettled[airport] = this.#isSettled[airports + airport] = this.#ranks[airport] = 0;
      this.#firstStop[airport] = airport;
      this.#nextStop[airport] = -1;
      this.#rates[airport] = rates[airport];
    }
    // Nothing is needed at the last airport, so its rate serves only to let a path there pass any.
    this.worth[airports - 1] = 0;
    this.#rates[airports - 1] = fare;
  }

  #addRoutes({ from, to, miles }: FlightsInstance): void {
    for (let route = 0; route < from.length; route++) {
      this.inbound.addArc(to[route] - 1, from[route] - 1, miles[route]);
    }
  }

  /** Come to `end` from anywhere, and exchange every mile there. */
  #offerFullExchange(end: number): void {
    const { inbound, worth } = this;
    const rate = this.#rates[end];
    const fare = this.#fare;
    const row = end * this.#airports;
    // A stretch that alone costs as much as a known trip is of no use.
    inbound.search(end, Math.min(Math.ceil(worth[0] / fare), UNREACHABLE) | 0, rate);
    if (rate > 0) this.#offer(this.#airports + end, fare * worth[end] / rate, end, -1);
    for (let rank = 1; rank < inbound.reached[end]; rank++) {
      const start = inbound.nearest[row + rank];
      const miles = inbound.distances[row + start];
      this.#offer(start, fare * miles + Math.max(0, worth[end] - rate * miles), end, -1);
    }
  }

  /** Leave anywhere with just the fare to this state's airport, and the miles that it lacks. */
  #offerLandingBroke(state: number): void {
    const { inbound } = this;
    const fare = this.#fare;
    const end = state - this.#airports;
    const row = end * this.#airports;
    const milesNeeded = this.worth[state] / fare;
    for (let rank = 1; rank < inbound.reached[end]; rank++) {
      const start = inbound.nearest[row + rank];
      const miles = inbound.distances[row + start];
      const rate = this.#rates[start];
      const kept = Math.max(0, milesNeeded - miles);
      const onward = fare * miles + rate * kept;
      if (rate === 0 || onward >= this.#onward[start]) continue;
      this.#onward[start] = onward;
      this.#onwardState[start] = state;
      this.#offer(this.#airports + start, fare * onward / rate, state, -1);
      this.#offerTopUp(start);
    }
  }

  /**
   * Set out with no miles, exchange some at `stop`, and land with no money. A start too near to earn
   * the miles that must be kept is settled already, and a farther start needs more than a nearer
   * one, so a stop need only make its offer to the nearest that is unsettled.
   */
  #offerTopUp(stop: number): void {
    const { inbound } = this;
    const rank = this.#ranks[stop];
    if (rank === inbound.reached[stop]) return;
    const start = inbound.nearest[stop * this.#airports + rank];
    const miles = inbound.distances[stop * this.#airports + start];
    const money = this.#fare * miles + Math.max(0, this.#onward[stop] - this.#rates[stop] * miles);
    this.#offer(start, money, this.#onwardState[stop], stop);
  }

  /** Turns the stops that made their offer to this airport, now settled, to their next nearest. */
  #moveStopsOn(settled: number): void {
    const { nearest, reached } = this.inbound;
    for (let stop = this.#firstStop[settled], next = 0; stop >= 0; stop = next) {
      next = this.#nextStop[stop];
      const row = stop * this.#airports;
      let rank = this.#ranks[stop];
      while (rank < reached[stop] && this.#isSettled[nearest[row + rank]] === 1) rank++;
      this.#ranks[stop] = rank;
      if (rank === reached[stop]) continue;
      this.#nextStop[stop] = this.#firstStop[nearest[row + rank]];
      this.#firstStop[nearest[row + rank]] = stop;
      this.#offerTopUp(stop);
    }
  }

  #offer(state: number, worth: number, next: number, topUp: number): void {
    if (worth >= this.worth[state] || this.#isSettled[state] === 1) return;
    this.worth[state] = worth;
    this.next[state] = next;
    this.topUp[state] = topUp;
    this.#queue.lower(state, worth);
  }
}
