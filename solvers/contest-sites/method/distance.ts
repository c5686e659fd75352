import { type ContestSitesInstance, MAIN_SITE, SECOND_SITE } from "../format.ts";
import { BucketQueue } from "./bucket_queue.ts";

/** More than twice any distance, so that the saving of reaching a site at all beats any other. */
export const NO_WAY = 2 ** 29;

/** Each town's distance to each site, or `NO_WAY`. The first town's is at index 0. */
export interface Distances {
  readonly toMain: Int32Array;
  readonly toSecond: Int32Array;
}

export function distancesOf(instance: ContestSitesInstance): Distances {
  const search = new Search(instance);
  return { toMain: search.distancesTo(MAIN_SITE), toSecond: search.distancesTo(SECOND_SITE) };
}

/** Dijkstra's method against the direction of the roads. */
class Search {
  readonly #instance: ContestSitesInstance;
  /** The roads into a town are a linked list: with about one each, grouping them would not pay. */
  readonly #firstInto: Int32Array;
  readonly #nextInto: Int32Array;
  readonly #queue: BucketQueue;

  constructor(instance: ContestSitesInstance) {
    const { competitors, to } = this.#instance = instance;
    this.#firstInto = new Int32Array(competitors.length + 1).fill(-1);
    this.#nextInto = new Int32Array(to.length);
    this.#queue = new BucketQueue(to.length);
    link(to, this.#firstInto, this.#nextInto);
  }

  distancesTo(site: number): Int32Array {
    const distances = new Int32Array(this.#firstInto.length).fill(NO_WAY);
    distances[site] = this.#queue.distance = 0;
    for (let town = site; town > 0;) town = this.#settle(town, distances);
    return distances.subarray(1);
  }

  /** Follows the roads into a town, and returns the nearest town not yet settled, or 0. */
  #settle(town: number, distances: Int32Array): number {
    const { from, lengths } = this.#instance;
    const queue = this.#queue;
    for (let road = this.#firstInto[town]; road >= 0; road = this.#nextInto[road]) {
      const distance = queue.distance + lengths[road];
      if (distance >= distances[from[road]]) continue;
      distances[from[road]] = distance;
      queue.add(road, distance);
    }
    let road = queue.take();
    // A road that a shorter way has overtaken is still in the queue.
    while (road >= 0 && distances[from[road]] !== queue.distance) road = queue.take();
    return road < 0 ? 0 : from[road];
  }
}

function link(to: ArrayLike<number>, firstInto: Int32Array, nextInto: Int32Array): void {
  for (let road = 0; road < to.length; road++) {
    nextInto[road] = firstInto[to[road]];
    firstInto[to[road]] = road;
  }
}
