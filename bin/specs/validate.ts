import type { CommandSpec } from "../cli/command.ts";
import { PROTOCOL, SUBTASK } from "./flags.ts";

export const VALIDATE: CommandSpec = {
  name: "validate",
  summary: "test an input against the contest's limits and promises",
  operands: ["PROBLEM", "[FILE]"],
  flags: [SUBTASK, PROTOCOL],
  details: "Reads FILE, or standard input, and names the line and column of the first fault. " +
    "With --protocol the layout must be exact too: single spaces, LF line ends, a final newline. " +
    "testlib's own flags and Kattis's trailing arguments are then taken, and --group N is --subtask N.",
  example: "optima validate hiring in.txt",
};
