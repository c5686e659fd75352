// `solve` with --explain, --json or --svg, kept apart so that plain `solve` does not load it.
import type { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import { Writer } from "../../solvers/_io/writer.ts";
import { firstHeading, writeExplanation } from "../../solvers/_kit/explanation.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { forEachAnswer, type SearchControls, type Solver } from "../../solvers/_kit/solver.ts";
import { type Call, UserError } from "../cli/command.ts";
import { requireWritable, saveFile } from "../cli/files.ts";
import { stringify, writeJson } from "../cli/json.ts";

const CASES_ON_A_TERMINAL = 20;

/** What to print, in order. */
export async function writePlans(
  call: Call,
  problem: Problem,
  solver: Solver,
  input: Tokenizer,
  options: SearchControls,
): Promise<(string | Writer)[]> {
  const picturePath = call.text("svg");
  if (picturePath !== undefined) {
    if (!problem.draw) throw new UserError(`${problem.id} has no picture for --svg`);
    requireWritable(picturePath, call.has("force"));
  }
  const brief = call.has("explain") && Deno.stdout.isTerminal();
  const output = new Writer();
  const drawn = { cases: [] as unknown[], solutions: [] as unknown[] };
  let cases = 0;

  if (call.has("json")) output.text(`{"problem":${stringify(problem.id)},"cases":[`);
  await forEachAnswer(
    solver,
    input,
    options,
    (instance, answer, caseNumber) => {
      cases = caseNumber;
      if (brief && caseNumber > CASES_ON_A_TERMINAL) return;
      const solution = problem.plan(instance, answer);
      if (picturePath !== undefined) {
        drawn.cases.push(instance);
        drawn.solutions.push(solution);
      }
      if (call.has("json")) {
        if (caseNumber > 1) output.text(",");
        writeJson(output, solution);
      } else if (call.has("explain")) {
        writeExplanation(output, problem.explain(instance, solution), caseNumber, brief);
      } else solver.writeAnswer(output, answer, caseNumber);
    },
  );
  if (call.has("json")) output.text("]}\n");
  if (brief && cases > CASES_ON_A_TERMINAL) {
    output.text(`\n… and on to case ${cases}; send the output to a file or a pipe for all\n`);
  }

  if (picturePath !== undefined) {
    saveFile(picturePath, problem.draw!(drawn.cases, drawn.solutions), call.has("force"));
  }
  return call.has("explain") ? [firstHeading(cases), output] : [output];
}
