// One run of `read` on drawn values. It keeps the lines of an earlier run where it is told to.
import { type Entry, isSingle, Refusal, type Request, type Source } from "../tape.ts";
import type { Drawer } from "./drawer.ts";

/** The most values in an input, with one more for each call. It bounds memory and time. */
export const MOST_WORK = 4_200_000;
/** Past this many lines or this much work, a run goes on after a refusal, to find every bad line. */
export const MANY_LINES = 64;
export const CHEAP_WORK = 2000;

/** A line's entries. One that is to be drawn anew is null. */
export type Line = readonly Entry[] | null;

/** What a request adds to the work of a run. */
export function workOf({ count, graph }: Request): number {
  return 1 + count * (graph?.width ?? 1);
}

export class Run implements Source {
  readonly lines: Entry[][] = [[]];
  /** The last line before each refusal. */
  readonly refused: number[] = [];
  refusal: Refusal | undefined;
  /** Whether only lower counts can help. */
  isTooLarge = false;
  hasGoneOn = false;
  work = 1;
  readonly #drawer: Drawer;
  readonly #earlier: readonly Line[];

  constructor(drawer: Drawer, earlier: readonly Line[]) {
    this.#drawer = drawer;
    this.#earlier = earlier;
  }

  take(request: Request): Entry {
    this.work += workOf(request);
    if (this.work > MOST_WORK) {
      this.isTooLarge = true;
      throw this.refusal = new Refusal(`an input can hold only about ${MOST_WORK} values`);
    }
    const line = this.lines.at(-1)!;
    const earlier = this.#earlier[this.lines.length - 1];
    const kept = earlier?.[line.length];
    const values = kept && fits(kept, request)
      ? kept.values
      : this.#drawer.draw(request, earlier === null);
    line.push({ request, values });
    if (request.kind === "edges") this.endLine();
    return line.at(-1)!;
  }

  endLine(): void {
    // A copy has no spare room, which in a million lines would be most of the memory.
    this.lines.push(this.lines.pop()!.slice(), []);
  }

  refuse(reason: string): void {
    const last = Math.max(this.lines.findLastIndex((line) => line.length > 0), 0);
    if (this.refused.at(-1) !== last) this.refused.push(last);
    this.refusal ??= new Refusal(reason);
    // A promise that follows a count may be all that keeps the rest of the input from being huge.
    const followsCount = (): boolean =>
      this.lines.slice(Math.max(last - 1, 0)).flat().some(({ request }) =>
        this.#drawer.isCount(request)
      );
    if (last < MANY_LINES && (this.work < CHEAP_WORK || followsCount())) throw this.refusal;
    this.hasGoneOn = true;
  }
}

function fits({ request: old, values }: Entry, { key, count, min, max, graph }: Request): boolean {
  if (old.key !== key || old.count !== count || old.graph?.nodes !== graph?.nodes) return false;
  return isSingle(old) ? values[0] >= min && values[0] <= max : old.min === min && old.max === max;
}
