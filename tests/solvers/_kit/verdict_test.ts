import { assertEquals, assertMatch, assertThrows } from "@std/assert";
import { InputError } from "../../../solvers/_io/errors.ts";
import { problem } from "../../../solvers/hiring/mod.ts";
import { checkText } from "../../support/problems.ts";
import { SAVED_FORMS } from "../../support/saved_forms.ts";

const { input, output } = problem.samples[2];
const DEARER = "2\n1\n2\n";

Deno.test("checkOutput() tolerates line ends, marks and spacing", () => {
  for (
    const name of [
      "CRLF",
      "a UTF-8 mark",
      "UTF-16LE",
      "blank lines and indents",
      "no final newline",
    ]
  ) {
    assertMatch(checkText(problem, input, SAVED_FORMS[name](output)), /^accepted/);
  }
});

Deno.test("checkOutput() takes no odd spelling of an integer", () => {
  for (const first of ["", "NaN", "Infinity", "0x2", "2.0", "+2", "02", "２", "\0\0\0\xff"]) {
    assertMatch(
      checkText(problem, input, first && `${first}\n2\n3\n`),
      /^wrong-format: line 1, column 1/,
    );
  }
});

Deno.test("checkOutput() blames an answer file that the output beats", () => {
  assertEquals(
    checkText(problem, input, output, DEARER),
    "fault: the output is right, but ANSWER is at fault: " +
      "the size is right, but team costs 30, the cheapest costs 25",
  );
});

Deno.test("checkOutput() does not accept a wrong output for matching a wrong answer file", () => {
  assertMatch(checkText(problem, input, DEARER, DEARER), /^fault: ANSWER is at fault/);
  assertMatch(checkText(problem, input, DEARER, output), /^partial/);
});

Deno.test("checkOutput() reports a plan that beats our own", () => {
  const weak = { ...problem, solver: { ...problem.solver, solve: () => Int32Array.of(1, 2) } };
  assertMatch(checkText(weak, input, output), /^fault: a team costs only 25: a fault in Optima/);
});

Deno.test("checkOutput() throws for a bad input, whatever the output", () => {
  assertThrows(() => checkText(problem, `${input}7`, ""), InputError, "5:1: expected the end");
});
