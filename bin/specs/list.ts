import type { CommandSpec } from "../cli/command.ts";
import { JSON_FLAG } from "./flags.ts";

export const LIST: CommandSpec = {
  name: "list",
  summary: "name the problems",
  operands: [],
  flags: [JSON_FLAG],
  details: "Lists each problem's id, which the other commands take, with its origin.",
  example: "optima list",
};
