import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import { type ContestSitesInstance, IMPOSSIBLE, type Total } from "./format.ts";

export function check(_instance: ContestSitesInstance, output: Tokenizer, best: Total): void {
  const name = best === IMPOSSIBLE ? "the answer when not all can attend" : "the least distance";
  expectInteger(output, name, best);
}
