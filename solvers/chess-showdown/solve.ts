import type { SearchSolver } from "../_kit/solver.ts";
import { type ChessShowdownInstance, type Placement, read, write, writeAnswer } from "./format.ts";
import { search } from "./method/search.ts";

export const solver: SearchSolver<ChessShowdownInstance, Placement> = {
  read,
  write,
  search,
  writeAnswer,
};
