import { assertEquals, assertThrows } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { InputError } from "../../../solvers/_io/errors.ts";
import {
  countryOf,
  fixSword,
  roadsWithGain,
} from "../../../solvers/knight-swords/method/country.ts";
import { ForwardSearch } from "../../../solvers/knight-swords/method/forward_search.ts";
import { StopSearch } from "../../../solvers/knight-swords/method/stop_search.ts";
import { problem } from "../../../solvers/knight-swords/mod.ts";
import { solveKnightSwords } from "../../../solvers/knight-swords/plan.ts";
import { testExactProblem } from "../../support/problem_tests.ts";
import { checkText, solveText, validateText } from "../../support/problems.ts";
import { bruteForce, replay, smallCase } from "./oracle.ts";
import { wrongSolutions } from "./wrong.ts";

testExactProblem(problem, { smallCase, bruteForce, replay, wrongSolutions });

const SAMPLE = problem.samples[0].input;

// Inputs small enough for the brute force never choose the search by stops.
Deno.test("knight-swords: the two searches close the same roads", () => {
  for (let seed = 0; seed < 400; seed++) {
    const instance = smallCase(new Random(seed));
    const [first, second] = [countryOf(instance), countryOf(instance)];
    const byCities = new ForwardSearch(first, instance.offers.length);
    const byStops = new StopSearch(second);
    solveKnightSwords(instance).values.forEach((value, sword) => {
      for (const country of [first, second]) {
        fixSword(country, sword, instance.offers[sword], value);
      }
      byCities.closeUselessRoads(sword + 1);
      byStops.closeUselessRoads(sword + 1, roadsWithGain(second));
      assertEquals(second.gains, first.gains, `seed ${seed}`);
    });
  }
});

Deno.test("knight-swords: the walk may pass through city n", () => {
  assertEquals(solveText(problem, "3 2 3 1\n1 3 1\n3 2 9\n"), "9\n");
  assertEquals(solveText(problem, "3 2 2 1\n1 3 1\n3 2 9\n"), "1\n");
});

Deno.test("knight-swords: days may go unused", () => {
  assertEquals(solveText(problem, "2 1 2 1\n1 2 5\n"), "5\n");
});

Deno.test("knight-swords: parallel roads stay apart, and all that tie stay candidates", () => {
  assertEquals(solveText(problem, "2 4 1 2\n1 2 5 1\n2 1 5 3\n1 2 5 2\n1 2 4 9\n"), "5 3\n");
});

Deno.test("knight-swords: a road that is cut off counts for nothing", () => {
  assertEquals(solveText(problem, "4 2 10000 1\n1 4 1\n2 3 9\n"), "1\n");
});

Deno.test("knight-swords: a broken promise is refused", () => {
  const faults = {
    "2 2 1 1\n1 2 0\n2 2 0\n": "3:1: road 2 joins city 2 to itself",
    "3 1 5 1\n1 2 0\n": "2:5: city 3 must be within d = 5 of city 1, but no roads lead there",
    "3 2 1 1\n1 2 0\n2 3 0\n": "3:5: city 3 must be within d = 1 of city 1, but it takes 2 days",
    "2 1 1 1\n1 3 0\n": "2:3: v of road 1 must be in 1..2, found 3",
  };
  for (const [input, message] of Object.entries(faults)) {
    assertEquals(assertThrows(() => solveText(problem, input), InputError).message, message);
  }
});

Deno.test("knight-swords: check() names the first sword that is wrong", () => {
  assertEquals(
    checkText(problem, SAMPLE, "10 17\n"),
    "wrong-answer: the value of sword 2 is 15, found 17",
  );
});

Deno.test("knight-swords: a walk past the contest's days is invalid but solved", () => {
  const roads = Array.from({ length: 39_999 }, (_, i) => `${i + 1} ${i + 2} ${i} ${i % 7}\n`);
  const input = `40000 39999 39999 2\n${roads.join("")}`;
  assertThrows(() => validateText(problem, input), InputError, "1:1: n must be in 2..10000");
  assertEquals(solveText(problem, input), "39998 6\n");
});

Deno.test("solveKnightSwords() checks a typed instance as it would text", () => {
  const instance = { cities: 2, days: 1, from: [1], to: [2], offers: [[1], [2]] };
  const faults = {
    "a2 of road 1 must be in 0..1000000000, found -1": { offers: [[1], [-1]] },
    "offers[1] must have length 1, found 2": { offers: [[1], [2, 3]] },
    "k must be in 1..10, found 0": { offers: [] },
  };
  for (const [message, change] of Object.entries(faults)) {
    const error = assertThrows(() => solveKnightSwords({ ...instance, ...change }), InputError);
    assertEquals(error.message, message);
  }
});
