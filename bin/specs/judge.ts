import type { CommandSpec } from "../cli/command.ts";
import { DEBUG, JSON_FLAG, LIMIT_FLAGS, REFERENCE, SUBTASK } from "./flags.ts";

export const JUDGE: CommandSpec = {
  name: "judge",
  summary: "run your program on a test suite",
  operands: ["PROBLEM", "[SOURCE]"],
  flags: [
    {
      name: "tests",
      value: "PATH",
      repeats: true,
      help: "a folder, zip or file of tests, in place of our suite; may be repeated",
    },
    SUBTASK,
    REFERENCE,
    ...LIMIT_FLAGS,
    DEBUG,
    JSON_FLAG,
  ],
  runsProgram: true,
  details: "Compiles SOURCE (C, C++, Python, Java, Rust, Go, JavaScript or TypeScript), or takes " +
    "COMMAND as it is, with no shell. Runs it on each test, and prints the verdicts, times, " +
    "peak memory and points. " +
    "Exits with 1 if it fails a test, and with 2 if only a test is at fault. " +
    "This is not a sandbox.",
  example: "optima judge hiring hiring.cpp",
};
