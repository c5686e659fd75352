import type { Tokenizer } from "../../_io/tokenizer.ts";

const NO_ROUTE = 0;
const LIST_END = -1;

/** Checks the promises about a case's routes, in memory that the next case uses again. */
export class RouteMap {
  /** For each route, by its two ends: the end of the route before it from the same start. */
  #earlierEnds = new Int16Array(0);
  /** For each airport: the end of its last route, until the search has been there. */
  #lastEnds = new Int16Array(0);
  #waiting = new Int16Array(0);

  /** The routes must be the table that `input` read last. */
  check(input: Tokenizer, airports: number, from: Int32Array, to: Int32Array): void {
    const bad = this.#join(airports, from, to);
    if (bad >= 0) input.failAtRow(bad, faultOf(from, to, bad));
    if (this.#reachesLast(airports)) return;
    input.failAtRow(0, `the routes must lead from airport 1 to airport ${airports}`);
  }

  /** Returns the first route that is a loop or a repeat, or -1. */
  #join(airports: number, from: Int32Array, to: Int32Array): number {
    if (airports >= this.#lastEnds.length) this.#grow(airports);
    const earlierEnds = this.#earlierEnds.fill(NO_ROUTE, 0, airports * airports);
    const lastEnds = this.#lastEnds;
    for (let airport = 1; airport <= airports; airport++) lastEnds[airport] = LIST_END;
    for (let route = 0; route < from.length; route++) {
      const start = from[route];
      const end = to[route];
      const cell = (start - 1) * airports + end - 1;
      if (start === end || earlierEnds[cell] !== NO_ROUTE) return route;
      earlierEnds[cell] = lastEnds[start];
      lastEnds[start] = end;
    }
    return -1;
  }

  #reachesLast(airports: number): boolean {
    const earlierEnds = this.#earlierEnds;
    const lastEnds = this.#lastEnds;
    const waiting = this.#waiting;
    waiting[0] = 1;
    for (let count = 1; count > 0;) {
      const here = waiting[--count];
      const row = (here - 1) * airports - 1;
      if (earlierEnds[row + airports] !== NO_ROUTE) return true;
      for (let end = lastEnds[here]; end > 0; end = earlierEnds[row + end]) waiting[count++] = end;
      lastEnds[here] = LIST_END;
    }
    return false;
  }

  #grow(airports: number): void {
    this.#earlierEnds = new Int16Array(airports * airports);
    this.#lastEnds = new Int16Array(airports + 1);
    this.#waiting = new Int16Array(airports * airports);
  }
}

function faultOf(from: Int32Array, to: Int32Array, route: number): string {
  const first = from.findIndex((start, other) => start === from[route] && to[other] === to[route]);
  const rule = first === route ? "join two different airports" : `differ from route ${first + 1}`;
  return `route ${route + 1} must ${rule}, found ${from[route]} → ${to[route]}`;
}
