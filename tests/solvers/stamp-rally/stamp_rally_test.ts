import { assertEquals, assertThrows } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { InputError } from "../../../solvers/_io/errors.ts";
import { problem } from "../../../solvers/stamp-rally/mod.ts";
import { solveStampRally } from "../../../solvers/stamp-rally/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { testSubtaskTraps } from "../../support/subtask_traps.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { table, wrongSolutions } from "./wrong.ts";

testExactProblem(problem, { smallCase, bruteForce, replay, wrongSolutions });
testSubtaskTraps(problem, wrongSolutions, [["small-infinity"], ["small-infinity"]]);

// The heap of slopes stays shallow at the brute force's sizes.
Deno.test("stamp-rally: agrees with the full table on middling inputs", () => {
  for (const shape of problem.shapes) {
    for (let size = 10; size <= 150; size += 20) {
      const [instance] = shape.make(new Random(size, shape.name), size);
      const solution = solveStampRally(instance);
      assertEquals(`${solution.time}\n`, table({})(instance, 1));
      replay(instance, solution);
    }
  }
});

Deno.test("stamp-rally: a route may turn many times at one station, either way", () => {
  const [north, south] = ["99 1 1 99\n", "1 99 99 1\n"];
  // Six turns of 2 seconds, and 5 + 2 × (1 + 2 + 3) rides.
  assertEquals(solveText(problem, `4 1\n${north.repeat(3)}${south}`), "29\n");
  assertEquals(solveText(problem, `4 1\n${north}${south.repeat(3)}`), "29\n");
});

Deno.test("stamp-rally: the route never goes back to station 0 or turns at the finish", () => {
  assertEquals(solveText(problem, "1 1\n50 50 1 1\n"), "102\n");
});

Deno.test("stamp-rally: a count past the contest's is invalid but solved, past 32 bits", () => {
  const input = `30000 100000\n${"100000 100000 100000 100000\n".repeat(30_000)}`;
  assertThrows(() => validateText(problem, input), InputError, "1:1: N must be in 1..3000");
  assertEquals(solveText(problem, input), "9000100000\n");
});

Deno.test("stamp-rally: check() names the least time", () => {
  assertEquals(
    checkText(problem, problem.samples[0].input, "24"),
    "wrong-answer: the least time is 23, found 24",
  );
});

Deno.test("solveStampRally() checks a typed instance as it would text", () => {
  const instance = {
    rideTime: 1,
    fromNorthbound: [1, 1],
    toNorthbound: [1, 1],
    fromSouthbound: [1, 1],
    toSouthbound: [1, 1],
  };
  const faults = {
    "D of station 2 must be in 1..100000, found 0": { fromSouthbound: [1, 0] },
    "toSouthbound must have length 2, found 1": { toSouthbound: [1] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveStampRally({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
