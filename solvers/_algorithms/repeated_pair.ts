import { orderByKey } from "./radix_sort.ts";

/**
 * The first row whose pair of 32-bit integers an earlier row has too, and that earlier row, both
 * from 0. It sorts, since any fixed hash has inputs that make it quadratic. O(n).
 */
export function firstRepeatedPair(
  first: Int32Array,
  second: Int32Array,
): [row: number, earlier: number] | undefined {
  const bySecond = orderByKey(new Uint32Array(second));
  const byBoth = orderByKey(new Uint32Array(bySecond).map((row) => first[row]));
  let repeat: [number, number] | undefined;
  for (let rank = 1; rank < byBoth.length; rank++) {
    // Both sorts are stable, so equal pairs lie together in the order of their rows.
    const row = bySecond[byBoth[rank]];
    const earlier = bySecond[byBoth[rank - 1]];
    const isSame = first[row] === first[earlier] && second[row] === second[earlier];
    if (isSame && (!repeat || row < repeat[0])) repeat = [row, earlier];
  }
  return repeat;
}
