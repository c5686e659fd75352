import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../../solvers/_io/errors.ts";
import { problem } from "../../../solvers/sightseeing/mod.ts";
import { solveSightseeing } from "../../../solvers/sightseeing/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { wrongSolutions } from "./wrong.ts";

testExactProblem(problem, { smallCase, bruteForce, replay, wrongSolutions });

Deno.test("sightseeing: the walk may pass T and return", () => {
  assertEquals(solveText(problem, "3 2\n1 1 9\n1 2\n1 2 1\n2 3 4\n"), "2\n");
});

Deno.test("sightseeing: a spot that is cut off counts for nothing, and a loss is printed", () => {
  assertEquals(solveText(problem, "3 1\n1 1 10000\n1 2\n1 2 9\n"), "-7\n");
});

Deno.test("sightseeing: a count past the contest's is invalid but solved", () => {
  const spokes = Array.from({ length: 15 }, (_, index) => `1 ${index + 2} 1\n`);
  const input = `16 15\n${"3 ".repeat(16)}\n1 2\n${spokes.join("")}`;
  assertThrows(() => validateText(problem, input), InputError, "1:1: N must be in 2..12");
  assertEquals(solveText(problem, input), "19\n");
});

Deno.test("sightseeing: a broken promise that the method needs is refused", () => {
  const faults = {
    "2 1\n1 1\n2 2\n1 2 1\n": "3:3: T must differ from S, found 2 for both",
    "3 1\n1 1 1\n1 3\n1 2 1\n":
      "3:3: spot 3 must be reachable from spot 1, but no roads lead there",
  };
  for (const [input, message] of Object.entries(faults)) {
    assertEquals(assertThrows(() => solveText(problem, input), InputError).message, message);
  }
});

Deno.test("sightseeing: a promise that the method does not need is invalid but solved", () => {
  const faults = {
    "3 1\n5 5 5\n1 2\n2 1 3\n": "4:1: U of road 1 must be below V, found 2 and 1",
    "3 2\n5 5 5\n1 2\n1 2 3\n2 2 1\n": "5:1: U of road 2 must be below V, found 2 and 2",
    "3 2\n5 5 5\n1 2\n1 2 3\n1 2 4\n": "5:1: roads 1 and 2 both join 1 and 2",
  };
  for (const [input, message] of Object.entries(faults)) {
    assertEquals(assertThrows(() => validateText(problem, input), InputError).message, message);
    assertEquals(solveText(problem, input), "7\n");
  }
});

Deno.test("sightseeing: check() names the right profit", () => {
  assertEquals(
    checkText(problem, problem.samples[0].input, "-50\n"),
    "wrong-answer: the largest profit is 50, found -50",
  );
});

Deno.test("solveSightseeing() checks a typed instance as it would text", () => {
  const instance = { satisfactions: [1, 1], start: 1, goal: 2, from: [1], to: [2], fees: [1] };
  const faults = {
    "S must be in 1..2, found 3": { start: 3 },
    "W of road 1 must be in 1..10000, found 0": { fees: [0] },
    "fees must have length 1, found 2": { fees: [1, 1] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveSightseeing({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
