import { sortByKey } from "../_kernels/sort/mod.ts";

/**
 * The first row whose pair of 32-bit integers an earlier row has too, and that earlier row, both
 * from 0. It sorts, since any fixed hash has inputs that make it quadratic. O(n).
 */
export function firstRepeatedPair(
  first: Int32Array,
  second: Int32Array,
): [row: number, earlier: number] | undefined {
  const rows = second.map((_, row) => row);
  sortByKey(second.slice(), rows);
  sortByKey(rows.map((row) => first[row]), rows);
  let repeat: [number, number] | undefined;
  for (let rank = 1; rank < rows.length; rank++) {
    // Both sorts are stable, so equal pairs lie together in the order of their rows.
    const row = rows[rank];
    const earlier = rows[rank - 1];
    const isSame = first[row] === first[earlier] && second[row] === second[earlier];
    if (isSame && (!repeat || row < repeat[0])) repeat = [row, earlier];
  }
  return repeat;
}
