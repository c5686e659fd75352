import type { CommandSpec } from "../cli/command.ts";
import { JSON_FLAG, PROTOCOL } from "./flags.ts";

export const CHECK: CommandSpec = {
  name: "check",
  summary: "tell whether an output is right",
  operands: ["PROBLEM", "INPUT", "OUTPUT", "[ANSWER]"],
  flags: [PROTOCOL, JSON_FLAG],
  details: "Accepts every right output and names the first fault of a wrong one. It solves INPUT " +
    "itself; an ANSWER file is checked too, and blamed if it is wrong. One file may be -, for " +
    "standard input. With --protocol testlib, REPORT and -appes may follow ANSWER. With " +
    "--protocol kattis the arguments are INPUT ANSWER FEEDBACK_DIR, and the output comes on " +
    "standard input.",
  example: "optima check hiring in.txt out.txt",
};
