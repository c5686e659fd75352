import { assert, assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { firstRepeatedPair } from "../../../solvers/_algorithms/repeated_pair.ts";

Deno.test("firstRepeatedPair() agrees with comparing all pairs", () => {
  const random = new Random(1);
  for (let round = 0; round < 500; round++) {
    const rows = random.between(0, 40);
    const [first, second] = [0, 1].map(() => Int32Array.from(random.integers(rows, -10, 20)));
    const keys = Array.from(first, (value, row) => `${value} ${second[row]}`);
    const row = keys.findIndex((key, at) => keys.indexOf(key) < at);
    assertEquals(
      firstRepeatedPair(first, second),
      row < 0 ? undefined : [row, keys.indexOf(keys[row])],
    );
  }
});

Deno.test("firstRepeatedPair() reads each row a few times, even where a product hash collides", () => {
  const rows = 20_000;
  let reads = 0;
  const first = new Proxy(
    Int32Array.from({ length: rows }, (_, row) => Math.imul(row, 0x85ebca6b)),
    {
      get: (values, key) => (reads++, Reflect.get(values, key)),
    },
  );
  const second = Int32Array.from({ length: rows }, (_, row) => Math.imul(row, 0x9e3779b1));
  assertEquals(firstRepeatedPair(first, second), undefined);
  assert(reads <= 4 * rows, `${reads} reads`);
});
