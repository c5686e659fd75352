// Every command's words, apart from its code: parsing, help and completions load only these.
import type { CommandSpec } from "../cli/command.ts";
import { BENCH } from "./bench.ts";
import { CHECK } from "./check.ts";
import { COMPLETIONS } from "./completions.ts";
import { GENERATE } from "./generate.ts";
import { JUDGE } from "./judge.ts";
import { LIST } from "./list.ts";
import { NEW } from "./new.ts";
import { SHOW } from "./show.ts";
import { SOLVE } from "./solve.ts";
import { STRESS } from "./stress.ts";
import { VALIDATE } from "./validate.ts";

export const COMMANDS: readonly CommandSpec[] = [
  LIST,
  SHOW,
  SOLVE,
  VALIDATE,
  CHECK,
  GENERATE,
  JUDGE,
  STRESS,
  NEW,
  BENCH,
  COMPLETIONS,
];
