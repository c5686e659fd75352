// This is weighted set cover, except that our own pieces block sliders and screen cannons. It is
// searched, not solved: each board keeps a best placement, which always checks every king.
//
// Two methods look for a better one. Row weighting (reweigh.ts) walks from placement to placement,
// a piece at a time. That is weak where cannons screen one another, since lifting one re-aims its
// neighbours. There belief propagation leads: it sums over all ways to fill each line (lines.ts,
// scan.ts), lets a square's lines and leaps hear of one another (beliefs.ts), and hardens the
// result into a placement (reinforce.ts). Whatever either finds, a minimum cut takes its better
// parts into the best (fuse.ts). lower_bound.ts, and on small boards proof.ts, tell when to stop.
//
// The work comes in stints (stint.ts). A board's campaign.ts chooses the method of each,
// schedule.ts chooses the board, and threads.ts runs it, here or in worker.ts; submission.ts does
// without Workers. All of them stand on kinds.ts (how pieces move), attacks.ts (what could check
// what), board.ts (what does) and moves.ts (what would check a given king). rules.ts uses none of
// the last three, and verifies each answer. picture.ts draws it.
import type { SearchSolver } from "../_kit/solver.ts";
import { type ChessShowdownInstance, type Placement, read, write, writeAnswer } from "./format.ts";
import { search } from "./method/threads.ts";

export const solver: SearchSolver<ChessShowdownInstance, Placement> = {
  read,
  write,
  search,
  writeAnswer,
};
