// One attempt at a valid input. `read` cannot be wound back, so when a promise breaks it is run
// again on the same lines, but for those that came just before the promise, which are drawn anew.
import type { Random } from "../../_algorithms/random.ts";
import type { Recorder, Refusal, Tape } from "../tape.ts";
import type { Drawer } from "./drawer.ts";
import { CHEAP_WORK, type Line, MANY_LINES, MOST_WORK, Run } from "./run.ts";

/** How many runs in a row may get no further. */
const PATIENCE = { cheap: 24, costly: 3 } as const;

/** An input, or the last refusal, and the work that went into it. */
export type Attempt = { work: number } & ({ tape: Tape } | { tape?: never; refusal: Refusal });

export function attempt(
  record: Recorder,
  random: Random,
  drawer: Drawer,
  isOver: () => boolean,
): Attempt {
  const progress = new Progress();
  let lines: Line[] = [];
  for (let round = 0, work = 0;; round++) {
    const run = new Run(drawer, lines);
    try {
      const tape = record(run);
      if (!run.refusal) return { tape, work: work + run.work };
    } catch (error) {
      // After a broken promise, the file's code may fail in any way.
      if (!run.refusal) throw error;
    }
    work += run.work;
    const { refused, refusal } = run;
    const stuck = progress.stuckAfter(run);
    const isCheap = run.work < CHEAP_WORK;
    // A promise at the end of a long input is about all of it, and no one line can mend it.
    const isOfWhole = refused[0] >= Math.max(run.lines.length - 2, MANY_LINES);
    const isSpent = stuck > PATIENCE[isCheap ? "cheap" : "costly"] || work > 3 * MOST_WORK;
    if (run.isTooLarge || isOfWhole || isSpent || (!isCheap && isOver())) return { refusal, work };

    lines = run.lines.filter((line) => line.length > 0);
    if (run.hasGoneOn) {
      // A copy would break a promise that lines differ, so a few bad lines get some draws first.
      mendAll(lines, refused, stuck % 2 === 1 || (refused.length > MANY_LINES && round % 2 === 1));
    } else {
      // Ever more of the lines before it go too. The first has the counts, and is given up last.
      const reach = progress.isSetBack ? 1 : 2 ** random.between(0, stuck >> 2);
      const first = stuck < PATIENCE.cheap / 2 ? Math.min(refused[0], 1) : 0;
      lines.fill(null, Math.max(refused[0] + 1 - reach, first), refused[0] + 1);
    }
  }
}

/** A run gets on if its one bad line comes later than before, or if it has fewer bad lines. */
class Progress {
  /** Whether the last run failed on a line that had passed, until it was drawn anew. */
  isSetBack = false;
  #stuck = 0;
  #furthest = -1;
  #fewest = Infinity;

  /** How many runs have now got no further. */
  stuckAfter({ refused, hasGoneOn }: Run): number {
    const [first] = refused;
    const isEarly = !hasGoneOn;
    const getsOn = isEarly ? first > this.#furthest : refused.length < 0.9 * this.#fewest;
    this.isSetBack = isEarly && first < this.#furthest;
    if (isEarly) this.#furthest = Math.max(this.#furthest, first);
    else this.#fewest = Math.min(this.#fewest, refused.length);
    return this.#stuck = getsOn ? 0 : this.#stuck + (this.isSetBack ? 1 / 8 : 1);
  }
}

/** Drawing anew mends only a share of the lines, so at times each copies a good one of its kind. */
function mendAll(lines: Line[], refused: readonly number[], mayCopy: boolean): void {
  const bad = new Set(refused);
  const lastGood = new Map<string, Line>();
  lines.forEach((line, index) => {
    const { key } = line![0].request;
    if (bad.has(index)) lines[index] = lastGood.get(key) ?? null;
    else if (mayCopy) lastGood.set(key, line);
  });
}
