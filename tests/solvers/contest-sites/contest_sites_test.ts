import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../../solvers/_io/errors.ts";
import { withArrays } from "../../../solvers/_kit/lazy_list.ts";
import { problem } from "../../../solvers/contest-sites/mod.ts";
import { solveContestSites } from "../../../solvers/contest-sites/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { testSubtaskTraps } from "../../support/subtask_traps.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { wrongSolutions } from "./wrong.ts";

testExactProblem(problem, {
  smallCase,
  bruteForce,
  replay: (instance, plan) => replay(instance, withArrays(plan)),
  wrongSolutions,
});
testSubtaskTraps(problem, wrongSolutions, [[
  "total-as-double",
  "total-in-32-bits",
  "crowd-in-32-bits",
], ["total-as-double", "crowd-in-32-bits"]]);

Deno.test("contest-sites: town 2's residents count against K, and may leave", () => {
  assertEquals(solveText(problem, "2 1 3\n0\n5\n2 1 10\n"), "20\n");
  assertEquals(solveText(problem, "2 1 3\n0\n5\n1 2 10\n"), "-1\n");
});

Deno.test("contest-sites: a town that reaches no site matters only if somebody lives there", () => {
  assertEquals(solveText(problem, "3 1 0\n1\n0\n0\n1 3 1\n"), "0\n");
  assertEquals(solveText(problem, "3 1 9\n1\n0\n1\n1 3 1\n"), "-1\n");
});

Deno.test("contest-sites: a total past 2^53 is exact, in the answer and in check()", () => {
  const towns = 100_001;
  const roads = Array.from({ length: towns - 1 }, (_, index) => `${index + 2} ${index + 1} 99\n`);
  const input = `${towns} ${towns - 1} 1\n${"999999\n".repeat(towns)}${roads.join("")}`;
  const total = 999_999n * 99n * (100_000n * 100_001n / 2n) - 99n;
  assertEquals(solveText(problem, input), `${total}\n`);
  assertEquals(
    checkText(problem, input, `${total + 1n}\n`),
    `wrong-answer: the least distance is ${total}, found ${total + 1n}`,
  );
  assertThrows(() => validateText(problem, input), InputError, "1:1: N must be in 2..100000");
});

Deno.test("contest-sites: seats go by saving when savings run into the millions", () => {
  // On a line, town i + 2 is i roads from site 2 and `line + 1 - i` roads from site 1.
  const [line, seats] = [30_000, 1234];
  const towns = [2, ...Array.from({ length: line }, (_, index) => index + 3), 1];
  const [left, right] = [towns.slice(0, -1), towns.slice(1)];
  const { distance } = solveContestSites({
    seats,
    competitors: towns.map((_, index) => index < 2 ? 0 : 1),
    from: [...left, ...right],
    to: [...right, ...left],
    lengths: new Array(2 * left.length).fill(100),
  });
  const triangle = (count: number) => count * (count + 1) / 2;
  assertEquals(distance, BigInt(100 * (triangle(seats) + triangle(line - seats))));
});

Deno.test("contest-sites: check() says when not all can attend", () => {
  assertEquals(
    checkText(problem, "2 1 0\n0\n1\n1 2 1\n", "0\n"),
    "wrong-answer: the answer when not all can attend is -1, found 0",
  );
});

Deno.test("contest-sites: a promise that the method does not need is invalid but solved", () => {
  const faults = [
    ["2 1 0\n0\n0\n2 1 1\n", "2:1: some town must have a competitor, found none", "0\n"],
    ["2 2 0\n0\n1\n2 1 4\n2 2 1\n", "5:1: road 2 leads from town 2 to itself", "4\n"],
    ["2 2 0\n0\n1\n2 1 4\n2 1 3\n", "5:1: roads 1 and 2 both lead from town 2 to town 1", "3\n"],
  ];
  for (const [input, message, answer] of faults) {
    assertEquals(assertThrows(() => validateText(problem, input), InputError).message, message);
    assertEquals(solveText(problem, input), answer);
  }
});

Deno.test("solveContestSites() checks a typed instance as it would text", () => {
  const instance = { seats: 0, competitors: [1, 1], from: [2], to: [1], lengths: [1] };
  const faults = {
    "D of road 1 must be in 1..100, found 101": { lengths: [101] },
    "B of road 1 must be in 1..2, found 3": { to: [3] },
    "lengths must have length 1, found 0": { lengths: [] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveContestSites({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
