import type { Tokenizer } from "../_io/tokenizer.ts";
import { firstRepeatedPair } from "./repeated_pair.ts";

/** The most edges that an undirected graph has room for. */
export function pairsAmong(nodes: number): number {
  return nodes * (nodes - 1) / 2;
}

/** Fails unless each row of the table read last has U below V, and no two have the same pair. */
export function requireSimpleEdges(
  input: Tokenizer,
  from: Int32Array,
  to: Int32Array,
  noun: string,
): void {
  const ends = (row: number): string => `${from[row]} and ${to[row]}`;
  const reversed = from.findIndex((node, row) => node >= to[row]);
  if (reversed >= 0) {
    const name = `U of ${noun} ${reversed + 1}`;
    input.failAtRow(reversed, `${name} must be below V, found ${ends(reversed)}`);
  }
  const repeat = firstRepeatedPair(from, to);
  if (repeat === undefined) return;
  const [row, earlier] = repeat;
  input.failAtRow(row, `${noun}s ${earlier + 1} and ${row + 1} both join ${ends(row)}`);
}
