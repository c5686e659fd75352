import type { CommandSpec } from "../cli/command.ts";
import { FORCE, JSON_FLAG, LIMIT_FLAGS } from "./flags.ts";

export const STRESS: CommandSpec = {
  name: "stress",
  summary: "find the smallest input that breaks your program",
  operands: ["ID"],
  flags: [
    { name: "seed", value: "N", help: "the seed of the hunt (default: 1)" },
    { name: "time", value: "SECONDS", help: "how long to hunt and shrink (default: 30)" },
    ...LIMIT_FLAGS,
    { name: "out", value: "DIR", help: "save the failing test as stress-SEED.in and .out" },
    FORCE,
    JSON_FLAG,
  ],
  runsProgram: true,
  details: "Tries COMMAND on small inputs first, then on traps and larger ones, and shrinks the " +
    "first that it fails. Exits with 1 if there is one. This is not a sandbox.",
  example: "optima stress hiring -- python3 hiring.py",
};
