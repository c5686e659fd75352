import { InputError } from "../../solvers/_io/errors.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { subtasksOf, withinSubtask } from "../../solvers/_kit/subtasks.ts";
import { validateFile } from "../../solvers/_kit/validation.ts";
import { EXIT } from "../cli/command.ts";
import { locate, openInput, recording } from "../cli/files.ts";
import { subtaskOf, wholeProblemOf } from "../cli/problem.ts";
import { KATTIS, type ProtocolCall, TESTLIB } from "../cli/protocols.ts";
import { note, printLines } from "../cli/terminal.ts";
import { LOG_FLAGS, writeLogs } from "../cli/testlib_logs.ts";

const STATUSES: Readonly<Record<string, { valid: number; invalid: number }>> = {
  none: { valid: EXIT.success, invalid: EXIT.negative },
  testlib: { valid: TESTLIB.ok, invalid: TESTLIB.fail },
  kattis: { valid: KATTIS.accepted, invalid: KATTIS.rejected },
};

export async function run(call: ProtocolCall): Promise<number> {
  const protocol = call.text("protocol");
  const statuses = STATUSES[protocol ?? "none"];
  const flags = call.foreign?.flags ?? new Map<string, string>();
  const problem = await wholeProblemOf(call);
  const subtask = subtaskOf(call, problem) ?? subtaskOfGroup(problem, flags.get("--group"));
  const { solver } = subtask === undefined ? problem : withinSubtask(problem, subtask);
  using file = openInput(call.operands[1]);
  const copy = LOG_FLAGS.some((flag) => flags.has(flag)) ? recording(file.source) : undefined;
  try {
    validateFile(solver, copy?.source ?? file.source, protocol ? "exact" : "lenient");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note((protocol === "testlib" ? "FAIL " : "") + locate(file.name, error));
    return statuses.invalid;
  }
  if (copy) writeLogs(problem.solver, copy.chunks, flags);
  if (!protocol) printLines(["valid"]);
  return statuses.valid;
}

/** Groups may have any names, such as 0 for the samples. DMOJ calls its first "st1". */
function subtaskOfGroup(problem: Problem, group = ""): number | undefined {
  const number = Number(group.match(/^(?:st)?(\d+)$/)?.[1]);
  return number >= 1 && number <= subtasksOf(problem).length ? number : undefined;
}
