import { assertEquals, assertThrows } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { InputError } from "../../../solvers/_io/errors.ts";
import { withArrays } from "../../../solvers/_kit/lazy_list.ts";
import { writeFile } from "../../../solvers/_kit/solver.ts";
import { formatMoney } from "../../../solvers/hiring/method/cost.ts";
import { problem } from "../../../solvers/hiring/mod.ts";
import { solveHiring } from "../../../solvers/hiring/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { testSubtaskTraps } from "../../support/subtask_traps.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { sweepWith, wrongSolutions } from "./wrong.ts";

testExactProblem(problem, {
  smallCase,
  bruteForce,
  replay: (instance, plan) => replay(instance, withArrays(plan)),
  wrongSolutions,
});
testSubtaskTraps(problem, wrongSolutions, [[]]);

const SAMPLE = problem.samples[0].input;

Deno.test("hiring: hiring nobody prints a lone 0", () => {
  assertEquals(solveText(problem, "2 4\n5 1\n6 1\n"), "0\n");
});

Deno.test("hiring: a budget that is met exactly is enough", () => {
  // As doubles, 29 / 7 * 7 is above 29.
  assertEquals(solveText(problem, "1 29\n29 7\n"), "1\n1\n");
});

Deno.test("hiring: check() takes the team in any order", () => {
  assertEquals(checkText(problem, SAMPLE, "2\n3\n2\n"), "accepted: the output is right");
});

Deno.test("hiring: check() gives half marks for the right size, and names the fault", () => {
  const faults = {
    "2 1 2": "team costs 110, budget is 100",
    "2 2 2": "candidate 2 is hired twice",
    "2 2 5": "there is no candidate 5",
    "2 2": "line 1: expected the number of member 2, found the end of the file",
    "2 2 3 4": 'line 1: expected the end of the file, found "4"',
  };
  for (const [output, fault] of Object.entries(faults)) {
    assertEquals(checkText(problem, SAMPLE, output), `partial: the size is right, but ${fault}`);
  }
  assertEquals(
    checkText(problem, problem.samples[2].input, "2 1 2"),
    "partial: the size is right, but team costs 30, the cheapest costs 25",
  );
});

Deno.test("hiring: check() shows the difference between costs that would be printed alike", () => {
  assertEquals(
    checkText(problem, "3 3\n1 20000\n1 19998\n1 19999\n", "2 1 2"),
    "partial: the size is right, but team costs 39998/19998 ≈ 2.0001, " +
      "which is 20000/399940002 ≈ 0.000050 more than the cheapest, 39999/19999",
  );
});

Deno.test("hiring: check() never rounds a cost down to the budget", () => {
  assertEquals(
    checkText(problem, "2 2\n1 19999\n1 20000\n", "2 1 2"),
    "wrong-answer: the largest team has size 1, found 2: " +
      "team costs 39999/19999 ≈ 2.00005, budget is 2",
  );
});

Deno.test("formatMoney() is exact in every digit that it shows", () => {
  const amounts = [[0, 7], [1000, 10], [209, 2], [10, 3], [19_999, 20_000], [2e15 - 1, 3]];
  assertEquals(amounts.map(([numerator, denominator]) => formatMoney(numerator, denominator)), [
    "0",
    "100",
    "104.5",
    "10/3 ≈ 3.3333",
    "19999/20000 ≈ 0.99995",
    "1999999999999999/3 ≈ 666666666666666.3333",
  ]);
});

// The brute force's inputs are too small for a band of rates to hold much.
Deno.test("hiring: agrees with the plain sweep on middling inputs", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const size = random.between(1, 600);
    const [salaries, qualifications] = [0, 1].map(() => {
      const top = random.pick([3, 40, 20_000]);
      return random.integers(size, Math.max(1, top - random.pick([2, 30, top])), top);
    });
    const budget = Math.ceil(random.fraction() ** 2 * 2 * size * salaries[0]);
    const instance = { budget, salaries, qualifications };
    const input = String(writeFile(problem.solver, [instance]));
    for (const output of [sweepWith({})(instance, 1), solveText(problem, input)]) {
      assertEquals(checkText(problem, input, output), "accepted: the output is right", input);
    }
  }
});

Deno.test("hiring: check() gives nothing for a wrong size", () => {
  assertEquals(
    checkText(problem, SAMPLE, "1 1"),
    "wrong-answer: the largest team has size 2, found 1",
  );
  assertEquals(
    checkText(problem, SAMPLE, "3 1 2 3"),
    "wrong-answer: the largest team has size 2, found 3: team costs 888, budget is 100",
  );
});

Deno.test("hiring: a count past the contest's is invalid but solved", () => {
  const input = `500001 1\n${"2 1\n".repeat(500_001)}`;
  assertThrows(() => validateText(problem, input), InputError, "1:1: N must be in 1..500000");
  assertEquals(solveText(problem, input), "0\n");
});

Deno.test("solveHiring() checks a typed instance as it would text", () => {
  const instance = { budget: 9, salaries: [1, 2], qualifications: [1, 2] };
  const faults = {
    "Q of candidate 2 must be in 1..20000, found 0": { qualifications: [1, 0] },
    'S of candidate 1 must be an integer, found "1.5"': { salaries: [1.5, 2] },
    "qualifications must have length 2, found 1": { qualifications: [1] },
    'W must be an integer, found "NaN"': { budget: NaN },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveHiring({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
