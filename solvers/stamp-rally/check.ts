import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import type { StampRallyInstance } from "./format.ts";

export function check(_: StampRallyInstance, output: Tokenizer, best: number): void {
  expectInteger(output, "the least time", best);
}
