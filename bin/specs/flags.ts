// The flags that several commands share.
import type { Flag } from "../cli/command.ts";

export const JSON_FLAG: Flag = { name: "json", help: "print the result as JSON" };
export const FORCE: Flag = { name: "force", help: "overwrite files that exist" };
export const PROTOCOL: Flag = {
  name: "protocol",
  value: "NAME",
  choices: ["testlib", "kattis"],
  help: "follow that system's arguments, messages and exit codes",
};
export const LIMIT_FLAGS: readonly Flag[] = [
  { name: "time-limit", value: "SECONDS", help: "for each run (default: the contest's)" },
  { name: "memory-limit", value: "MB", help: "for each run (default: the contest's)" },
];
export const DEBUG: Flag = {
  name: "debug",
  help: "build C and C++ with sanitizers, and lift the limits to suit",
};
export const REFERENCE: Flag = {
  name: "reference",
  value: "SOURCE",
  help: "a program that gives a problem file's right answers, in place of its solve",
};
export const SUBTASK: Flag = {
  name: "subtask",
  value: "N",
  help: "keep to subtask N, as `show` lists them",
};
