/**
 * The state of a breadth-first search that moves 32 masks at a time. A cell is one word of one
 * city's row of masks.
 */
export class Flood {
  /** The masks that have reached each cell. */
  readonly reached: Int32Array;
  /** Pairs of a cell and the masks that first reached it on one day. */
  readonly log: Int32Array;
  readonly #arrivals: Int32Array;
  readonly #touched: Int32Array;
  #touchedCount = 0;

  constructor(cells: number, pairs: number) {
    this.reached = new Int32Array(cells);
    this.log = new Int32Array(2 * pairs);
    this.#arrivals = new Int32Array(cells);
    this.#touched = new Int32Array(cells);
  }

  /** Lets masks reach a cell today. */
  add(cell: number, masks: number): void {
    const known = this.reached[cell];
    const fresh = masks & ~known;
    if (fresh === 0) return;
    this.reached[cell] = known | fresh;
    const earlier = this.#arrivals[cell];
    this.#arrivals[cell] = earlier | fresh;
    if (earlier === 0) this.#touched[this.#touchedCount++] = cell;
  }

  /** Writes today's arrivals into the log from index `at`, and returns where they end. */
  endDay(at: number): number {
    const { log } = this;
    const arrivals = this.#arrivals;
    const touched = this.#touched;
    for (let i = 0, count = this.#touchedCount; i < count; i++) {
      const cell = touched[i];
      log[at++] = cell;
      log[at++] = arrivals[cell];
      arrivals[cell] = 0;
    }
    this.#touchedCount = 0;
    return at;
  }
}
