import type { CommandSpec } from "../cli/command.ts";

export const SHOW: CommandSpec = {
  name: "show",
  summary: "describe a problem",
  operands: ["PROBLEM"],
  flags: [],
  details: "Prints the task, formats, limits, subtasks, method, our rulings and a sample.",
  example: "optima show hiring",
};
