// Along an axis, a scarecrow that faces east or north opens a protected stretch, and one that faces
// west or south closes one. The search knows each by its place in one line of them all.
import { sortByKey } from "../../_kernels/sort/mod.ts";
import { EAST, NORTH, type ScarecrowsInstance, WEST } from "../format.ts";

/** Those that face along x by rising x, then the others by rising y. */
export interface Lineup {
  /** For each place, the value that was given for its scarecrow. */
  readonly values: Int32Array;
  /** For each place, its axis, then its coordinate, then in the lowest bit 1 if it closes. */
  readonly keys: Int32Array;
  /** The first place that faces along y. */
  readonly firstAlongY: number;
  readonly openers: number;
}

/** Lines up a value for each scarecrow: by default, its cost. */
export function lineUp(instance: ScarecrowsInstance, given = instance.costs): Lineup {
  const values = new Int32Array(given);
  const keys = new Int32Array(values.length);
  const counts = new Int32Array(NORTH + 1);
  fillKeys(instance, keys, counts);
  sortByKey(keys, values);
  return {
    values,
    keys,
    firstAlongY: counts[WEST] + counts[EAST],
    openers: counts[EAST] + counts[NORTH],
  };
}

/** 1 for the key of a closer, and 0 for that of an opener. */
export function closes(key: number): number {
  return key & 1;
}

/** The cover that all the scarecrows give together. */
export function mostCover({ keys, firstAlongY }: Lineup): number {
  let pairs = 0;
  for (let place = 0, waiting = 0; place < keys.length; place++) {
    if (place === firstAlongY) waiting = 0;
    if (!closes(keys[place])) waiting++;
    else if (waiting > 0) {
      waiting--;
      pairs++;
    }
  }
  return pairs;
}

/** Openers sort first, because a boundary is protected too. Also counts each facing. */
function fillKeys(
  { facings, xs, ys }: ScarecrowsInstance,
  keys: Int32Array,
  counts: Int32Array,
): void {
  for (let index = 0; index < keys.length; index++) {
    const axis = (facings[index] - 1) >> 1;
    const coordinate = axis === 0 ? xs[index] : ys[index];
    keys[index] = (axis << 31) | (coordinate << 1) | (facings[index] & 1);
    counts[facings[index]]++;
  }
}
