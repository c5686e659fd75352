import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../../solvers/_io/errors.ts";
import { problem } from "../../../solvers/warehouses/mod.ts";
import { solveWarehouses } from "../../../solvers/warehouses/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { wrongSolutions } from "./wrong.ts";

testExactProblem(problem, { smallCase, bruteForce, replay, wrongSolutions });

Deno.test("warehouses: a warehouse may be partly filled", () => {
  assertEquals(solveText(problem, "2 5 0\n4 4\n"), "5\n");
});

Deno.test("warehouses: lots past 32 are not taken for others", () => {
  assertEquals(solveText(problem, `40 99 2\n${"1 ".repeat(40)}\n1 2\n33 34\n`), "38\n");
});

Deno.test("warehouses: a count past the contest's is invalid but solved exactly", () => {
  const path = Array.from({ length: 98 }, (_, index) => `${index + 1} ${index + 2}\n`);
  const input = `99 1000000000000000 98\n${"999999999999 ".repeat(99)}\n${path.join("")}`;
  assertThrows(() => validateText(problem, input), InputError, "1:1: N must be in 1..40");
  assertEquals(solveText(problem, input), "49999999999950\n");
});

Deno.test("warehouses: a promise that the method does not need is invalid but solved", () => {
  const faults = {
    "3 9 1\n1 2 3\n2 1\n": "3:1: U of corridor 1 must be below V, found 2 and 1",
    "3 9 2\n1 2 3\n1 2\n1 2\n": "4:1: corridors 1 and 2 both join 1 and 2",
  };
  for (const [input, message] of Object.entries(faults)) {
    assertEquals(assertThrows(() => validateText(problem, input), InputError).message, message);
    assertEquals(solveText(problem, input), "5\n");
  }
});

Deno.test("warehouses: check() compares exactly", () => {
  assertEquals(
    checkText(problem, problem.samples[2].input, "1150000000001\n"),
    "wrong-answer: the most that can be stored is 1150000000000, found 1150000000001",
  );
});

Deno.test("solveWarehouses() checks a typed instance as it would text", () => {
  const instance = { goods: 9, capacities: [1, 2], from: [1], to: [2] };
  const faults = {
    "P of lot 2 must be in 1..1000000000000, found 1000000000001": { capacities: [1, 1e12 + 1] },
    "corridor 1 joins lot 1 to itself": { to: [1] },
    "K must be in 0..1, found 2": { from: [1, 1], to: [2, 2] },
    "to must have length 1, found 0": { to: [] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveWarehouses({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
