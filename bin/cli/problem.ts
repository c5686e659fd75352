// The problem that a call is about.
import type { Problem } from "../../solvers/_kit/problem.ts";
import { subtasksOf, withinSubtask } from "../../solvers/_kit/subtasks.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { type Call, UserError } from "./command.ts";

/** The problem that the first operand names, whatever --subtask says. */
export function wholeProblemOf(call: Call): Promise<Problem> {
  return loadProblem(call.operands[0]);
}

/** The number that --subtask gives, if it is one of this problem's. */
export function subtaskOf(call: Call, problem: Problem): number | undefined {
  const count = subtasksOf(problem).length;
  if (call.has("subtask") && count === 0) {
    throw new UserError(`${problem.id} is scored, and has no subtasks`);
  }
  return call.integer("subtask", 1, count);
}

/** The problem that the first operand names, kept to --subtask if that is given. */
export async function problemOf(call: Call): Promise<Problem> {
  const problem = await wholeProblemOf(call);
  const subtask = subtaskOf(call, problem);
  return subtask === undefined ? problem : withinSubtask(problem, subtask);
}
