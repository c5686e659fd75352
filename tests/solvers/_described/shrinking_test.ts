import { assertEquals } from "@std/assert";
import { leastFailure } from "../../support/described.ts";
import { TASKS } from "./tasks.ts";

/** What 30 seconds allow a program that takes 50 ms. */
const RUNS = 600;

for (const [name, task] of Object.entries(TASKS)) {
  Deno.test(`stress finds the least input for ${name}`, async () => {
    for (const seed of [1, 2]) {
      const { input, isMinimal } = (await leastFailure(task, task.wrong, RUNS, seed))!;
      const found = typeof task.least === "string" ? input : input.match(/[^\s/]+/g)!.length;
      assertEquals([found, isMinimal], [task.least, true], `seed ${seed}: ${input}`);
    }
  });
}
