import { assertEquals } from "@std/assert";
import { orderByKey, sortKeys } from "../../../solvers/_algorithms/radix_sort.ts";
import { Random } from "../../../solvers/_algorithms/random.ts";

const EDGES = [0, 1, 2047, 2048, 2 ** 22 - 1, 2 ** 22, 2 ** 31 - 1, 2 ** 31, 2 ** 32 - 1];

function* keyLists() {
  const random = new Random(1);
  for (const length of [0, 1, 2, 7, 100, 5000]) {
    for (const top of [0, 3, 2 ** 12, 2 ** 32 - 1]) yield random.integers(length, 0, top);
    yield Array.from({ length }, () => random.pick(EDGES));
  }
}

Deno.test("orderByKey() agrees with a stable sort, and leaves the keys alone", () => {
  for (const list of keyLists()) {
    const keys = Uint32Array.from(list);
    const expected = list.map((_, index) => index).sort((a, b) => list[a] - list[b]);
    assertEquals([...orderByKey(keys)], expected);
    assertEquals([...keys], list);
  }
});

Deno.test("sortKeys() agrees with a comparison sort", () => {
  for (const list of keyLists()) {
    const sorted = new Uint32Array(list.length);
    sortKeys(Uint32Array.from(list), sorted);
    assertEquals([...sorted], list.toSorted((a, b) => a - b));
  }
});
