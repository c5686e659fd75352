import { assertEquals, assertThrows } from "@std/assert";
import { InputError } from "../../../solvers/_io/errors.ts";
import { problem } from "../../../solvers/io-bot/mod.ts";
import { solveIoBot } from "../../../solvers/io-bot/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { testSubtaskTraps } from "../../support/subtask_traps.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { wrongSolutions } from "./wrong.ts";

testExactProblem(problem, { smallCase, bruteForce, replay, wrongSolutions });
testSubtaskTraps(problem, wrongSolutions, [["small-infinity"]]);

Deno.test("io-bot: the power is exact at the ceiling", () => {
  const { ceiling } = problem.size;
  const stations = Int32Array.from({ length: ceiling }, (_, ball) => 1e9 - ball);
  const instance = { changeCost: 999_999_999, stations, shapes: new Int32Array(ceiling) };
  // Neighbours pair up, and the farther ones lie at 10^9, 10^9 − 2, and so on.
  const pairs = BigInt(ceiling / 2);
  const power = pairs * 2_999_999_999n - 2n * pairs * (pairs - 1n);
  assertEquals(BigInt(problem.solver.solve(instance).power), power);
});

Deno.test("io-bot: a ball at the warehouse is refused", () => {
  const input = "2\n1 0\n4 1\n2 0\n5 0\n0 1\n";
  assertThrows(
    () => solveText(problem, input),
    InputError,
    "6:1: X of ball 2 must not be 0 (case 2)",
  );
});

Deno.test("io-bot: balls that share a station are invalid but solved", () => {
  const input = "1\n3 9\n5 0\n-5 0\n5 1\n";
  assertThrows(
    () => validateText(problem, input),
    InputError,
    "5:1: balls 1 and 3 share station 5",
  );
  assertEquals(solveText(problem, input), "Case #1: 20\n");
});

Deno.test("io-bot: a sixteenth large case is invalid but solved", () => {
  const rows = Array.from({ length: 5001 }, (_, ball) => `${ball + 1} 0\n`).join("");
  const file = (cases: number) => `${cases}\n${`5001 0\n${rows}`.repeat(cases)}`;
  validateText(problem, file(15));
  const message = "75032:1: N may be above 5000 in only 15 cases, found 5001 (case 16)";
  assertThrows(() => validateText(problem, file(16)), InputError, message);
  assertEquals(solveText(problem, file(16)).split("\n")[15], `Case #16: ${2 * 2501 * 2501}`);
});

Deno.test("io-bot: check() wants each case's label and its least power", () => {
  const input = "2\n1 0\n4 1\n1 0\n-3 0\n";
  const verdicts = {
    "Case #1: 8\nCase #2: 6": "accepted: all 2 cases are right",
    "Case #1: 8\nCase #2: 7": "wrong-answer: case 2: the least power is 6, found 7",
    "8\n6": 'wrong-format: case 1: line 1, column 1: expected "Case", found "8"',
    "Case #0: 8": 'wrong-format: case 1: line 1, column 6: expected "#1:", found "#0:"',
  };
  for (const [output, verdict] of Object.entries(verdicts)) {
    assertEquals(checkText(problem, input, output), verdict);
  }
});

Deno.test("solveIoBot() gives its trips as a plain array, the left side's first", () => {
  assertEquals(solveIoBot({ changeCost: 1, stations: [3, -2, 5], shapes: [0, 1, 0] }), {
    power: 15,
    trips: [
      { far: -2, near: null, changesShape: false, power: 4 },
      { far: 5, near: 3, changesShape: true, power: 11 },
    ],
  });
});

Deno.test("io-bot: a plan outlives the next solve", () => {
  const cases = [3, 7].map((station) => ({ changeCost: 0, stations: [station], shapes: [0] }));
  const plans = cases.map((instance) =>
    problem.plan(instance, problem.solver.solve(instance, true))
  );
  assertEquals(plans.map(({ trips }) => trips.at(0).far), [3, 7]);
});

Deno.test("solveIoBot() checks a typed instance as it would text", () => {
  const instance = { changeCost: 1, stations: [1, 2], shapes: [0, 1] };
  const faults = {
    "S of ball 2 must be in 0..1, found 2": { shapes: [0, 2] },
    "X of ball 1 must not be 0": { stations: [0, 2] },
    "shapes must have length 2, found 1": { shapes: [1] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveIoBot({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
