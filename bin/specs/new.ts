import type { CommandSpec } from "../cli/command.ts";
import { FORCE } from "./flags.ts";

export const NEW: CommandSpec = {
  name: "new",
  summary: "start a problem file, for a problem of your own",
  operands: ["FILE"],
  flags: [FORCE],
  details: "Writes a commented problem file in TypeScript or JavaScript. Its path then goes " +
    "wherever a problem's id does. A problem file is code, and runs as you.",
  example: "optima new task.ts",
};
