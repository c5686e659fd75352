import { assertEquals, assertThrows } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { InputError } from "../../../solvers/_io/errors.ts";
import { withArrays } from "../../../solvers/_kit/lazy_list.ts";
import { problem } from "../../../solvers/scarecrows/mod.ts";
import { solveScarecrows } from "../../../solvers/scarecrows/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { testSubtaskTraps } from "../../support/subtask_traps.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { bisection, wrongSolutions } from "./wrong.ts";

testExactProblem(problem, {
  smallCase,
  bruteForce,
  replay: (instance, plan) => replay(instance, withArrays(plan)),
  wrongSolutions,
});
testSubtaskTraps(problem, wrongSolutions, [
  ["keeps-every-closer", "cost-in-32-bits"],
  [],
  [],
  [],
  [],
]);

// Too few rounds of discarding happen at the brute force's sizes.
Deno.test("scarecrows: agrees with plain bisection for every K, on middling inputs", () => {
  for (const shape of problem.shapes.filter((shape) => !shape.subtask)) {
    const [instance] = shape.make(new Random(1, shape.name), 70);
    for (let cover = 1; 2 * cover <= instance.costs.length; cover++) {
      const solution = solveScarecrows({ ...instance, cover });
      assertEquals(`${solution.cost ?? -1}\n`, bisection({})({ ...instance, cover }, 1));
      replay({ ...instance, cover }, solution);
    }
  }
});

// Only inputs this large reach the kernels.
Deno.test("scarecrows: agrees with plain bisection on large inputs", () => {
  for (const shape of problem.shapes.filter((shape) => !shape.subtask)) {
    const [instance] = shape.make(new Random(1, shape.name), 3000);
    assertEquals(`${solveScarecrows(instance).cost ?? -1}\n`, bisection({})(instance, 1));
  }
});

Deno.test("scarecrows: points are real, and a boundary is protected", () => {
  assertEquals(solveText(problem, "2 1\n1 3 0 5\n2 4 1 6\n"), "-1\n");
  assertEquals(solveText(problem, "2 1\n1 3 0 5\n2 3 1 6\n"), "11\n");
});

Deno.test("scarecrows: the cost is exact at the ceiling, with the dearest pairs", () => {
  const size = problem.size.ceiling;
  const facings = new Int32Array(size).fill(2).fill(1, size / 2);
  const costs = new Int32Array(size).fill(1e9).fill(1e9 - 1, 0, 1);
  const places = new Int32Array(size);
  const instance = { cover: size / 2 - 1, facings, xs: places, ys: places, costs };
  assertEquals(problem.solver.solve(instance).cost, 1_999_997_999_999_999);
});

Deno.test("scarecrows: a shared point is invalid but solved", () => {
  const input = "2 1\n1 3 7 5\n2 3 7 6\n";
  const message = "3:1: scarecrows 1 and 2 share the point (3, 7)";
  assertThrows(() => validateText(problem, input), InputError, message);
  assertEquals(solveText(problem, input), "11\n");
});

Deno.test("scarecrows: check() names the right answer", () => {
  const [possible, impossible] = problem.samples.map(({ input }) => input);
  assertEquals(checkText(problem, possible, "-1"), "wrong-answer: the least cost is 99, found -1");
  assertEquals(
    checkText(problem, impossible, "99"),
    "wrong-answer: the answer for an impossible cover is -1, found 99",
  );
});

Deno.test("solveScarecrows() checks a typed instance as it would text", () => {
  const instance = { cover: 1, facings: [1, 2], xs: [3, 3], ys: [0, 1], costs: [5, 6] };
  const faults = {
    "K must be in 1..2, found 3": { cover: 3 },
    "T of scarecrow 2 must be in 1..4, found 5": { facings: [1, 5] },
    "costs must have length 2, found 1": { costs: [5] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveScarecrows({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
