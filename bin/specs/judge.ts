import type { CommandSpec } from "../cli/command.ts";
import { DEBUG, JSON_FLAG, LIMIT_FLAGS } from "./flags.ts";

export const JUDGE: CommandSpec = {
  name: "judge",
  summary: "run your program on a test suite",
  operands: ["ID", "[SOURCE]"],
  flags: [
    { name: "tests", value: "DIR", help: "use DIR's NAME.in files in place of our suite" },
    ...LIMIT_FLAGS,
    DEBUG,
    JSON_FLAG,
  ],
  runsProgram: true,
  details: "Runs COMMAND on each test, with no shell, and prints its verdict, time and peak " +
    "memory. Exits with 1 if it fails a test, and with 2 if only a test is at fault. " +
    "This is not a sandbox.",
  example: "optima judge hiring -- python3 hiring.py",
};
