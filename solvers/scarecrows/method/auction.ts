// Which scarecrows to place, if each pair earns a reward. Every closer has a berth at its place,
// which is filled by an opener that stands no later, or else by a closer that stays out of use. An
// opener bids its cost, and a closer what the reward leaves after its own. The sets that can all
// have berths form a matroid, so the cheapest filling is greedy: by rising bid, each claims the
// first free berth from its place on. The openers with a berth and the closers without are placed.
import { sortByKey } from "../../_kernels/sort/mod.ts";
import { Berths } from "./berths.ts";
import { closes, type Lineup } from "./lineup.ts";

/** Some pairs of an opener and a closer, and what they cost together. */
export interface Tally {
  readonly pairs: number;
  readonly cost: number;
}

/** The scarecrows still undecided, which grow fewer with each reward that is tried. */
export class Auction {
  /** By place, 1 if the scarecrow is chosen for good, or was taken in the round under way. */
  readonly isTaken: Uint8Array;
  /** The openers by rising bid, then the closers likewise. No reward changes either order. */
  readonly #places: Int32Array;
  /** For each of those, its cost. A closer's is negated with `~`, which sorts it into that order. */
  readonly #keys: Int32Array;
  /** The undecided openers lie before `#openersEnd`, and the closers from here to `#closersEnd`. */
  readonly #firstCloser: number;
  #openersEnd: number;
  #closersEnd: number;
  /** The berths that the chosen openers and the closers ruled out have left free. */
  readonly #left: Berths;
  readonly #trial: Berths;

  /** Takes over the memory of a lineup whose values are the costs. */
  constructor({ keys, values, firstAlongY, openers }: Lineup) {
    this.isTaken = new Uint8Array(keys.length);
    this.#places = values;
    this.#keys = keys;
    this.#firstCloser = this.#openersEnd = openers;
    this.#closersEnd = keys.length;
    this.#left = new Berths(firstAlongY, keys.length);
    this.#trial = new Berths(firstAlongY, keys.length);
    enrol(keys, values, this.#left);
    sortByKey(keys, values);
  }

  /** The reward that would make so many pairs, if any opener could pair with any closer. */
  rewardIgnoringPlaces(pairs: number): number {
    const opener = Math.min(pairs, this.#openersEnd) - 1;
    const closer = Math.max(this.#closersEnd - pairs, this.#firstCloser);
    return costOf(this.#keys[opener]) + costOf(this.#keys[closer]);
  }

  /** Takes every undecided pair that adds at most `reward` to the cost. */
  tryReward(reward: number): Tally {
    const sums = new Float64Array(2);
    this.#trial.copyFrom(this.#left);
    this.#bid(reward, sums);
    return { pairs: sums[0] / 2, cost: sums[1] };
  }

  /** Chooses all that the last round took. */
  chooseTaken(): void {
    this.#openersEnd = this.#decide(0, this.#openersEnd, 1);
    this.#closersEnd = this.#decide(this.#firstCloser, this.#closersEnd, 1);
  }

  /** Rules out all that the last round did not take. */
  dropUntaken(): void {
    this.#closersEnd = this.#decide(this.#firstCloser, this.#closersEnd, 0);
    this.#openersEnd = this.#decide(0, this.#openersEnd, 0);
  }

  /** The places of the undecided, rising. Only after `dropUntaken` are they all in pairs. */
  undecided(): Int32Array {
    const closers = this.#places.subarray(this.#firstCloser, this.#closersEnd);
    const places = this.#places.slice(0, this.#openersEnd + closers.length);
    places.set(closers, this.#openersEnd);
    return places.sort();
  }

  /** Merges the two orders, and sums the number and the cost of those taken. */
  #bid(reward: number, sums: Float64Array): void {
    const keys = this.#keys;
    const places = this.#places;
    // No berth is free once the last closer has bid.
    for (let opener = 0, closer = this.#firstCloser; closer < this.#closersEnd;) {
      const opens = +(opener < this.#openersEnd) & +(keys[opener] + costOf(keys[closer]) <= reward);
      // Whose turn it is is a coin toss, so it is counted in 0 and 1 and not branched on.
      const at = closer + Math.imul(opens, opener - closer);
      opener += opens;
      closer += 1 - opens;
      const isTaken = +(this.#trial.claim(places[at]) === opens);
      this.isTaken[places[at]] = isTaken;
      sums[0] += isTaken;
      sums[1] += isTaken * costOf(keys[at]);
    }
  }

  /** Lets go of the bidders in a range whose `isTaken` is `verdict`, and returns its new end. */
  #decide(from: number, to: number, verdict: number): number {
    const keys = this.#keys;
    const places = this.#places;
    const keepsBerth = verdict === +(from < this.#firstCloser);
    let end = from;
    for (let at = from; at < to; at++) {
      const place = places[at];
      const isDecided = +(this.isTaken[place] === verdict);
      if (keepsBerth && isDecided) this.#left.claim(place);
      this.isTaken[place] &= isDecided;
      keys[end] = keys[at];
      places[end] = place;
      end += 1 - isDecided;
    }
    return end;
  }
}

function costOf(key: number): number {
  return key ^ (key >> 31);
}

/** Turns a lineup's keys into the bidders', and its costs into places. Closers get their berths. */
function enrol(keys: Int32Array, values: Int32Array, berths: Berths): void {
  for (let place = 0; place < keys.length; place++) {
    const isCloser = closes(keys[place]);
    keys[place] = values[place] ^ (0 - isCloser);
    values[place] = place;
    berths.add(place, isCloser);
  }
}
