import { assertEquals, assertMatch } from "@std/assert";
import { explanationLines, listing } from "../../../solvers/_kit/explanation.ts";

const steps = (length: number) => ["Start", listing({ length }, (_, index) => `${index}`), "End"];

Deno.test("explanationLines() keeps the ends of a long listing when brief, and all of it otherwise", () => {
  const brief = [...explanationLines(steps(1000), true)];
  assertEquals([brief.length, brief[10], brief[12], brief[22]], [23, "  9", "  990", "End"]);
  assertMatch(brief[11], /980 more lines/);
  assertEquals([...explanationLines(steps(1000), false)].length, 1002);
  assertEquals([...explanationLines(steps(30), true)].length, 32);
});
