/**
 * A min-heap of different integers, as a tree of bit sets with 32 children to a node. It always
 * holds `sentinel`, which must be above all the others and is never popped.
 */
export class RankHeap {
  least: number;
  readonly #sentinel: number;
  readonly #leaves: Int32Array;
  readonly #branches: Int32Array;
  readonly #roots: Int32Array;

  constructor(sentinel: number) {
    this.least = this.#sentinel = sentinel;
    this.#leaves = new Int32Array((sentinel >> 5) + 1);
    this.#branches = new Int32Array((sentinel >> 10) + 1);
    this.#roots = new Int32Array((sentinel >> 15) + 1);
    this.clear();
  }

  clear(): void {
    this.#leaves.fill(0);
    this.#branches.fill(0);
    this.#roots.fill(0);
    this.least = this.#sentinel;
    this.push(this.#sentinel);
  }

  push(rank: number): void {
    this.#leaves[rank >> 5] |= 1 << rank;
    this.#branches[rank >> 10] |= 1 << (rank >> 5);
    this.#roots[rank >> 15] |= 1 << (rank >> 10);
    this.least = Math.min(this.least, rank);
  }

  pop(): void {
    const gone = this.least;
    const leaf = this.#leaves[gone >> 5] ^= 1 << gone;
    const branch = this.#branches[gone >> 10] ^= +(leaf === 0) << (gone >> 5);
    this.#roots[gone >> 15] ^= +(branch === 0) << (gone >> 10);
    let node = gone >> 15;
    while (this.#roots[node] === 0) node++;
    node = node << 5 | lowestBit(this.#roots[node]);
    node = node << 5 | lowestBit(this.#branches[node]);
    this.least = node << 5 | lowestBit(this.#leaves[node]);
  }
}

function lowestBit(word: number): number {
  return 31 - Math.clz32(word & ~(word - 1 | 0));
}
