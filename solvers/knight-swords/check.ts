import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import type { KnightSwordsInstance, Values } from "./format.ts";

export function check(_instance: KnightSwordsInstance, output: Tokenizer, best: Values): void {
  best.forEach((value, index) => expectInteger(output, `the value of sword ${index + 1}`, value));
}
