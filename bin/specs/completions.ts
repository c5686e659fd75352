import type { CommandSpec } from "../cli/command.ts";

export const COMPLETIONS: CommandSpec = {
  name: "completions",
  summary: "print a shell's completion script",
  operands: ["SHELL"],
  flags: [],
  details: "Prints a script that completes commands, flags and ids in bash, zsh or fish.",
  example: 'eval "$(optima completions bash)"',
};
