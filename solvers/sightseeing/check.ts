import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import type { SightseeingInstance } from "./format.ts";
import type { Tours } from "./solve.ts";

export function check(_instance: SightseeingInstance, output: Tokenizer, best: Tours): void {
  expectInteger(output, "the largest profit", best.bestProfit);
}
