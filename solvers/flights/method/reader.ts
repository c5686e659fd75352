// A file may hold very many tiny cases, and reading those field by field would take several times as
// long. So a small case that lies whole among the tokens already scanned is taken straight from
// them. Any other, and any with a fault, is read field by field, which alone reports errors.
import { ReusableArray } from "../../_algorithms/reusable_array.ts";
import { atMost, field } from "../../_io/field.ts";
import type { Tokenizer } from "../../_io/tokenizer.ts";
import { readCases } from "../../_kit/solver.ts";
import { type FlightsInstance, LIMITS } from "../format.ts";
import { RouteMap } from "./route_map.ts";

const ANY_COUNT = [field("", 0, Infinity)];
const MOST_PEEKED = 1 << 14;
/** N, M and F. */
const HEADER = 3;
/** In a small case, a set of airports fits in the bits of one integer. */
const SMALL_CASE = 29;

export function read(input: Tokenizer): Iterable<FlightsInstance> {
  const reader = new CaseReader(input);
  return readCases(input, LIMITS.cases, () => reader.quickCase() ?? reader.carefulCase());
}

class CaseReader {
  readonly #input: Tokenizer;
  readonly #map = new RouteMap();
  readonly #from = new ReusableArray(Int32Array);
  readonly #to = new ReusableArray(Int32Array);
  readonly #miles = new ReusableArray(Int32Array);
  readonly #rates = new ReusableArray(Int32Array);
  readonly #mostSquares: number;
  #squares = 0;
  /** The tokens that come next are those from `#next` up to `#end`. */
  readonly #peeked = new Int32Array(MOST_PEEKED);
  #next = 0;
  #end = 0;
  /** For each airport of a small case, the set of itself and those that it has a route to. */
  readonly #ends = new Int32Array(SMALL_CASE + 1);

  constructor(input: Tokenizer) {
    this.#input = input;
    this.#mostSquares = input.contest ? LIMITS.squares.max : LIMITS.squares.ceiling;
  }

  carefulCase(): FlightsInstance {
    const input = this.#input;
    const airports = input.integer(LIMITS.airports);
    this.#squares += airports * airports;
    if (this.#squares > this.#mostSquares) {
      input.fail(`the sum of N² must be at most ${this.#mostSquares}, found ${this.#squares}`);
    }
    const routes = input.integer(atMost(LIMITS.routes, airports * (airports - 1)));
    input.mayEndLine();
    const fare = input.integer(LIMITS.fare);
    input.endLine();
    const [from, to, miles] = input.table(
      routes,
      [atMost(LIMITS.from, airports), atMost(LIMITS.to, airports), LIMITS.miles],
      [this.#from.take(routes), this.#to.take(routes), this.#miles.take(routes)],
    );
    this.#map.check(input, airports, from, to);
    const rates = input.list(airports, atMost(LIMITS.rate, fare - 1), this.#rates.take(airports));
    this.#next = 0;
    this.#end = airports > SMALL_CASE
      ? 0
      : input.peekRows(ANY_COUNT, [this.#peeked], 0, MOST_PEEKED);
    return { fare, from, to, miles, rates };
  }

  quickCase(): FlightsInstance | undefined {
    const peeked = this.#peeked;
    let at = this.#next;
    if (at + HEADER > this.#end) return;
    const airports = peeked[at++];
    const routes = peeked[at++];
    const fare = peeked[at++];
    const squares = this.#squares + airports * airports;
    if (at + 3 * routes + airports > this.#end || squares > this.#mostSquares) return;
    if (airports > SMALL_CASE || fare > LIMITS.fare.max) return;
    const from = this.#from.take(routes);
    const to = this.#to.take(routes);
    const miles = this.#miles.take(routes);
    const rates = this.#rates.take(airports);
    const ends = this.#ends;
    for (let airport = 1; airport <= airports; airport++) ends[airport] = 1 << airport;
    for (let route = 0; route < routes; route++) {
      const start = from[route] = peeked[at++];
      const end = to[route] = peeked[at++];
      const earned = miles[route] = peeked[at++];
      if (start === 0 || start > airports || end === 0 || end > airports) return;
      if (earned === 0 || earned > LIMITS.miles.max || (ends[start] & (1 << end)) !== 0) return;
      ends[start] |= 1 << end;
    }
    for (let airport = 0; airport < airports; airport++) {
      if ((rates[airport] = peeked[at++]) >= fare) return;
    }
    if (routes === 0 || !reachesLast(ends, airports)) return;
    this.#input.skip(at - this.#next);
    this.#next = at;
    this.#squares = squares;
    return { fare, from, to, miles, rates };
  }
}

function reachesLast(ends: Int32Array, airports: number): boolean {
  let reached = ends[1];
  for (let tried = 0; reached !== tried && reached < (1 << airports);) {
    const airport = 31 - Math.clz32(reached & ~tried);
    tried |= 1 << airport;
    reached |= ends[airport];
  }
  return reached >= (1 << airports);
}
