// Imports are literal, so that a bundle holds every command, and lazy, so that a run loads one.
import type { Call } from "../cli/command.ts";

interface Command {
  run(call: Call): number | Promise<number>;
}

export const LOADERS: Readonly<Record<string, () => Promise<Command>>> = {
  list: () => import("./list.ts"),
  show: () => import("./show.ts"),
  solve: () => import("./solve.ts"),
  validate: () => import("./validate.ts"),
  check: () => import("./check.ts"),
  generate: () => import("./generate.ts"),
  judge: () => import("./judge.ts"),
  stress: () => import("./stress.ts"),
  new: () => import("./new.ts"),
  bench: () => import("./bench.ts"),
  completions: () => import("./completions.ts"),
};
