import { InputError } from "../../solvers/_io/errors.ts";
import { validateFile } from "../../solvers/_kit/validation.ts";
import { loadSolver } from "../../solvers/mod.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { locate, openInput } from "../cli/files.ts";
import { KATTIS, TESTLIB } from "../cli/protocols.ts";
import { note, printLines } from "../cli/terminal.ts";

const STATUSES: Readonly<Record<string, { valid: number; invalid: number }>> = {
  none: { valid: EXIT.success, invalid: EXIT.negative },
  testlib: { valid: TESTLIB.ok, invalid: TESTLIB.fail },
  kattis: { valid: KATTIS.accepted, invalid: KATTIS.rejected },
};

export async function run(call: Call): Promise<number> {
  const [id, path] = call.operands;
  const protocol = call.text("protocol");
  const statuses = STATUSES[protocol ?? "none"];
  const solver = await loadSolver(id);
  using file = openInput(path);
  try {
    validateFile(solver, file.source, protocol ? "exact" : "lenient");
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    note((protocol === "testlib" ? "FAIL " : "") + locate(file.name, error));
    return statuses.invalid;
  }
  if (!protocol) printLines(["valid"]);
  return statuses.valid;
}
