/** More than the longest road, so that the distances in the queue never share a bucket. */
const BUCKETS = 128;

/** A queue of roads by distance, for Dijkstra's method. A search adds each at most once. */
export class BucketQueue {
  /** The distance of the road taken last. */
  distance = 0;
  /** Each bucket is a linked list of roads. */
  readonly #heads = new Int32Array(BUCKETS).fill(-1);
  readonly #next: Int32Array;
  /** A bit for each bucket in use: a long path leaves millions of empty ones to skip. */
  readonly #inUse = new Int32Array(BUCKETS / 32);
  #size = 0;

  constructor(roads: number) {
    this.#next = new Int32Array(roads);
  }

  add(road: number, distance: number): void {
    const bucket = distance & BUCKETS - 1;
    this.#next[road] = this.#heads[bucket];
    this.#heads[bucket] = road;
    this.#inUse[bucket >> 5] |= 1 << (bucket & 31);
    this.#size++;
  }

  /** Takes a nearest road, or returns -1 if there is none. */
  take(): number {
    if (this.#size === 0) return -1;
    this.#size--;
    const bucket = this.#skipEmptyBuckets();
    const road = this.#heads[bucket];
    this.#heads[bucket] = this.#next[road];
    this.#inUse[bucket >> 5] ^= +(this.#next[road] < 0) << (bucket & 31);
    return road;
  }

  #skipEmptyBuckets(): number {
    let distance = this.distance;
    let ahead = this.#inUse[(distance & BUCKETS - 1) >> 5] & -1 << (distance & 31);
    while (ahead === 0) {
      distance += 32;
      ahead = this.#inUse[(distance & BUCKETS - 1) >> 5];
    }
    this.distance = distance & -32 | 31 - Math.clz32(ahead & ~(ahead - 1));
    return this.distance & BUCKETS - 1;
  }
}
