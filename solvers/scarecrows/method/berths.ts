/**
 * Some places of the lineup, each with room for one. Which of them a set of claims fills does not
 * depend on the claims' order, so those that are certain can be made once and for all.
 */
export class Berths {
  /** A bit for each free berth, from the top of a word down. One past the line's end stays free. */
  readonly #free: Int32Array;
  /** For a word without a free berth, how many more such words are known to follow it. */
  readonly #fullAfter: Int32Array;
  readonly #firstAlongY: number;
  readonly #end: number;

  /** A line of `end` places, without berths so far. */
  constructor(firstAlongY: number, end: number) {
    this.#free = new Int32Array((end >> 5) + 1);
    this.#fullAfter = new Int32Array(this.#free.length);
    this.#firstAlongY = firstAlongY;
    this.#end = end;
    this.add(end, 1);
  }

  /** Adds `count` berths at a place, which is 0 or 1. */
  add(place: number, count: number): void {
    this.#free[place >> 5] |= count << (31 - (place & 31));
  }

  copyFrom(other: Berths): void {
    this.#free.set(other.#free);
    this.#fullAfter.set(other.#fullAfter);
  }

  /** Fills the first free berth from `place` on along its axis. Returns 1, or 0 if there is none. */
  claim(place: number): number {
    const nearby = this.#free[place >> 5] << (place & 31);
    const berth = nearby !== 0 ? place + Math.clz32(nearby) : this.#firstFreeIn((place >> 5) + 1);
    const isOnAxis = +(berth < this.#end) &
      (+(place >= this.#firstAlongY) | +(berth < this.#firstAlongY));
    this.#free[berth >> 5] ^= isOnAxis << (31 - (berth & 31));
    return isOnAxis;
  }

  /** Searches from a word on, and halves the way for next time, as a union-find does. */
  #firstFreeIn(word: number): number {
    const free = this.#free;
    const fullAfter = this.#fullAfter;
    while (free[word] === 0) {
      const next = word + 1 + fullAfter[word];
      fullAfter[word] += +(free[next] === 0) * (1 + fullAfter[next]);
      word += 1 + fullAfter[word];
    }
    return 32 * word + Math.clz32(free[word]);
  }
}
