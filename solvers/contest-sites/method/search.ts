// Dijkstra's method against the direction of the roads. Roads are short, so the queue is a ring of
// buckets, one for each distance. It is one function because a queue of its own, with calls that V8
// must optimise one by one, costs a seventh of a cold run.
import type { ContestSitesInstance } from "../format.ts";

/** More than twice any distance, so that the saving of reaching a site at all beats any other. */
export const NO_WAY = 2 ** 29;

/** More than the longest road, so that the distances in the queue never share a bucket. */
const BUCKETS = 128;
const NONE = -1;

/** The roads into each town, as linked lists: with about one each, grouping them would not pay. */
export interface RoadsInto {
  readonly first: Int32Array;
  readonly next: Int32Array;
}

export function roadsInto({ competitors, to }: ContestSitesInstance): RoadsInto {
  const first = new Int32Array(competitors.length + 1).fill(NONE);
  const next = new Int32Array(to.length);
  for (let road = 0; road < to.length; road++) {
    next[road] = first[to[road]];
    first[to[road]] = road;
  }
  return { first, next };
}

/** By town, the length of the shortest way to `site` that does not pass through `avoided`. */
export function distancesTo(
  { from, lengths }: ContestSitesInstance,
  { first, next }: RoadsInto,
  site: number,
  avoided: number,
): Int32Array {
  const distances = new Int32Array(first.length).fill(NO_WAY);
  // A bucket is a linked list of the roads by which towns were reached at its distance.
  const firstQueued = new Int32Array(BUCKETS).fill(NONE);
  const nextQueued = new Int32Array(next.length);
  // A bit for each bucket in use: a long path leaves millions of empty ones to skip.
  const inUse = new Int32Array(BUCKETS / 32);
  let queued = 0;
  let distance = distances[site] = 0;
  for (let town = site;;) {
    // A town that a shorter way has reached since is still in the queue.
    const isDue = distances[town] === distance && town !== avoided;
    for (let road = isDue ? first[town] : NONE; road !== NONE; road = next[road]) {
      const further = distance + lengths[road];
      if (further >= distances[from[road]]) continue;
      distances[from[road]] = further;
      const bucket = further & (BUCKETS - 1);
      nextQueued[road] = firstQueued[bucket];
      firstQueued[bucket] = road;
      inUse[bucket >> 5] |= 1 << (31 - (bucket & 31));
      queued++;
    }
    if (queued-- === 0) return distances;

    distance = nextInUse(inUse, distance);
    const bucket = distance & (BUCKETS - 1);
    const road = firstQueued[bucket];
    firstQueued[bucket] = nextQueued[road];
    inUse[bucket >> 5] ^= +(nextQueued[road] === NONE) << (31 - (bucket & 31));
    town = from[road];
  }
}

/** The least distance, from this one on, whose bucket is in use. A word's bits run from its top. */
function nextInUse(inUse: Int32Array, distance: number): number {
  while (true) {
    const ahead = inUse[(distance & (BUCKETS - 1)) >> 5] << (distance & 31);
    if (ahead !== 0) return distance + Math.clz32(ahead);
    distance = (distance | 31) + 1;
  }
}
