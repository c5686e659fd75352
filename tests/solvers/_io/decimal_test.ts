import { assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { compareDecimals } from "../../../solvers/_io/decimal.ts";

Deno.test("compareDecimals() agrees with doubles on short decimals in any spelling", () => {
  const random = new Random(1);
  const spelling = () =>
    random.pick(["", "-", "+"]) +
    random.pick(["0", "0.0", "1", "10", "01.", ".1", "0.010", "10.01", "1.001", "100", "9.9"]) +
    random.pick(["", "e0", "e1", "E-1", "e+2", "e-2"]);
  for (let round = 0; round < 5000; round++) {
    const [a, b] = [spelling(), spelling()];
    assertEquals(Math.sign(compareDecimals(a, b)) + 0, Math.sign(+a - +b) + 0, `${a} and ${b}`);
  }
});

Deno.test("compareDecimals() sees the last of many digits, and values past a double's range", () => {
  const zeros = "0".repeat(100_000);
  assertEquals(Math.sign(compareDecimals(`1.${zeros}1`, 1)), 1);
  assertEquals(compareDecimals(`0.${zeros}5`, "5e-100001"), 0);
  assertEquals(Math.sign(compareDecimals("-1e-9999", 0)), -1);
});
