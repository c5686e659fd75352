import type { Tokenizer } from "../../_io/tokenizer.ts";

const NO_ROUTE = 0;
const LIST_END = -1;

/** Checks the promises about a case's routes, in memory that the next case can use again. */
export class RouteMap {
  readonly #airports: number;
  /** For each route, by its two ends: the end of the route before it from the same start. */
  readonly #earlierEnds: Int16Array;
  /** For each airport: the end of its last route. */
  readonly #lastEnds: Int16Array;
  readonly #isSeen: Uint8Array;
  readonly #waiting: Int16Array;

  constructor(airports: number) {
    this.#airports = airports;
    this.#earlierEnds = new Int16Array(airports * airports);
    this.#lastEnds = new Int16Array(airports + 1);
    this.#isSeen = new Uint8Array(airports + 1);
    this.#waiting = new Int16Array(airports);
  }

  /** The routes must be the table that `input` read last. */
  check(input: Tokenizer, from: Int32Array, to: Int32Array): void {
    this.#earlierEnds.fill(NO_ROUTE);
    for (let airport = 1; airport <= this.#airports; airport++) {
      this.#lastEnds[airport] = LIST_END;
      this.#isSeen[airport] = +(airport === 1);
    }
    const bad = this.#join(from, to);
    if (bad >= 0) input.failAtRow(bad, faultOf(from, to, bad));
    if (this.#reachesLast()) return;
    input.failAtRow(0, `the routes must lead from airport 1 to airport ${this.#airports}`);
  }

  /** Returns the first route that is a loop or a repeat, or -1. */
  #join(from: Int32Array, to: Int32Array): number {
    for (let route = 0; route < from.length; route++) {
      const cell = (from[route] - 1) * this.#airports + to[route] - 1;
      if (from[route] === to[route] || this.#earlierEnds[cell] !== NO_ROUTE) return route;
      this.#earlierEnds[cell] = this.#lastEnds[from[route]];
      this.#lastEnds[from[route]] = to[route];
    }
    return -1;
  }

  #reachesLast(): boolean {
    const airports = this.#airports;
    this.#waiting[0] = 1;
    for (let waiting = 1; waiting > 0;) {
      const here = this.#waiting[--waiting];
      const row = (here - 1) * airports;
      if (this.#earlierEnds[row + airports - 1] !== NO_ROUTE) return true;
      for (let end = this.#lastEnds[here]; end > 0; end = this.#earlierEnds[row + end - 1]) {
        if (this.#isSeen[end] === 1) continue;
        this.#isSeen[end] = 1;
        this.#waiting[waiting++] = end;
      }
    }
    return false;
  }
}

function faultOf(from: Int32Array, to: Int32Array, route: number): string {
  const first = from.findIndex((start, other) => start === from[route] && to[other] === to[route]);
  const rule = first === route ? "join two different airports" : `differ from route ${first + 1}`;
  return `route ${route + 1} must ${rule}, found ${from[route]} → ${to[route]}`;
}
