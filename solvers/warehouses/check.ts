import type { Tokenizer } from "../_io/tokenizer.ts";
import { expectInteger } from "../_kit/checker.ts";
import type { WarehousesInstance } from "./format.ts";

export function check(_instance: WarehousesInstance, output: Tokenizer, best: number): void {
  expectInteger(output, "the most that can be stored", best);
}
