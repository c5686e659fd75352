import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import { IMPOSSIBLE, type ScarecrowsInstance } from "./format.ts";

export function check(_: ScarecrowsInstance, output: Tokenizer, best: number): void {
  const name = best === IMPOSSIBLE ? "the answer for an impossible cover" : "the least cost";
  expectInteger(output, name, best);
}
