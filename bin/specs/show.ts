import type { CommandSpec } from "../cli/command.ts";

export const SHOW: CommandSpec = {
  name: "show",
  summary: "describe a problem",
  operands: ["ID"],
  flags: [],
  details: "Prints the task, formats, limits, method, our rulings and a sample.",
  example: "optima show hiring",
};
