import { assert, assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";

Deno.test("Random gives other values for another seed or stream", () => {
  const draws = [new Random(1), new Random(2), new Random(2 ** 32 + 1), new Random(1, "other")]
    .map((random) => random.between(0, 1e15));
  assertEquals(new Set(draws).size, 4);
});

Deno.test("Random.between() is even over a short range, and fills the low bits of a long one", () => {
  const random = new Random(3);
  for (const draw of [() => random.between(-2, 1) + 2, () => random.between(0, 2 ** 40 - 1) % 4]) {
    const counts = [0, 0, 0, 0];
    for (let round = 0; round < 40_000; round++) counts[draw()]++;
    assert(counts.every((count) => Math.abs(count - 10_000) < 400), String(counts));
  }
});

Deno.test("Random.distinct() can take a whole range", () => {
  assertEquals(new Random(4).distinct(5, 3, 7).sort(), [3, 4, 5, 6, 7]);
});
