import { assertEquals } from "@std/assert";
import { jsonLine } from "../../bin/cli/json.ts";
import { LazyList } from "../../solvers/_kit/lazy_list.ts";

Deno.test("jsonLine() keeps an integer past 2^53 exact, as a string", () => {
  assertEquals(String(jsonLine({ total: 2n ** 53n + 1n })), '{"total":"9007199254740993"}\n');
});

Deno.test("jsonLine() matches JSON.stringify() on long and nested data", () => {
  const value = {
    a: Array.from({ length: 10_000 }, (_, i) => ({ i })),
    b: undefined,
    c: [],
    d: { e: null },
  };
  assertEquals(String(jsonLine(value)), `${JSON.stringify(value)}\n`);
});

Deno.test("jsonLine() writes a lazy list as its array, at any depth", () => {
  const list = new LazyList(1000, (index) => ({ index }));
  const array = Array.from({ length: 1000 }, (_, index) => ({ index }));
  assertEquals(JSON.parse(String(jsonLine({ list, plans: [{ list }] }))), {
    list: array,
    plans: [{ list: array }],
  });
});

Deno.test("jsonLine() escapes what would drive a terminal", () => {
  assertEquals(String(jsonLine("\x1b\x9b\u202e")), '"\\u001b\\u009b\\u202e"\n');
});
