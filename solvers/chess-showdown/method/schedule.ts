// Which board is searched next, and when the search ends.
import { counted } from "../../_io/text.ts";
import type { SearchControls } from "../../_kit/solver.ts";
import type { ChessShowdownInstance, Placement } from "../format.ts";
import type { Outcome, Stint } from "./stint.ts";
import { Campaign, mostUrgent } from "./campaign.ts";

const DEFAULT_SECONDS = 9.5;
/** Kept back from the budget, for starting up, reading and printing. */
const RESERVE_SECONDS = 0.3;
const PROGRESS_MILLISECONDS = 100;

/** Runs a stint somewhere. It gives no outcome if that place has failed or been closed. */
export type Runner = (stint: Stint) => Promise<Outcome | undefined>;

export class Schedule {
  readonly #began: number = performance.now();
  readonly #cases: readonly ChessShowdownInstance[];
  readonly #controls: SearchControls;
  readonly #campaigns: readonly Campaign[];
  readonly #milliseconds: number;
  #reportedAt = 0;

  constructor(cases: readonly ChessShowdownInstance[], controls: SearchControls) {
    const { work, seconds = work ? Infinity : DEFAULT_SECONDS, seed = 1 } = controls;
    this.#cases = cases;
    this.#controls = controls;
    this.#campaigns = cases.map((instance) => new Campaign(instance, seed));
    this.#milliseconds = 1000 * Math.max(seconds - RESERVE_SECONDS, seconds / 2);
  }

  get elapsed(): number {
    return performance.now() - this.#began;
  }

  /** Whether time is up, or the caller has had enough. */
  get isCutShort(): boolean {
    return this.elapsed >= this.#milliseconds || this.#controls.signal?.aborted === true;
  }

  /** How many threads could be kept busy. */
  get demand(): number {
    const open = this.#open().length;
    return this.#controls.work || open === 0 ? open : Infinity;
  }

  /** Hands stints to a runner until none is left, it fails, or `elapsed` reaches `until`. */
  async feed(run: Runner, until = Infinity): Promise<void> {
    while (this.elapsed < until) {
      const campaign = mostUrgent(this.#open());
      if (!campaign) return;
      const stint = campaign.nextStint((this.#controls.work ?? Infinity) - campaign.steps);
      const outcome = await run(stint);
      campaign.record(stint, outcome);
      if (!outcome) return;
      this.#report();
    }
  }

  placements(): Placement[] {
    return this.#campaigns.map((campaign) => campaign.placement());
  }

  /** With fixed work a board has one stint at a time, so that no race decides its course. */
  #open(): Campaign[] {
    const { work } = this.#controls;
    return this.isCutShort
      ? []
      : this.#campaigns.filter(({ isSettled, running, steps }) =>
        !isSettled && (!work || (running === 0 && steps < work))
      );
  }

  #report(): void {
    if (this.elapsed < this.#reportedAt + PROGRESS_MILLISECONDS) return;
    this.#reportedAt = this.elapsed;
    const campaigns = this.#campaigns;
    const score = this.#cases
      .reduce((sum, { rows }, index) => sum + campaigns[index].cost / rows.length ** 2, 0);
    const proven = campaigns.filter(({ cost, lowerBound }) => cost === lowerBound).length;
    this.#controls.onProgress?.(
      `${(this.elapsed / 1000).toFixed(1)} s: score ${score.toFixed(3)}, ` +
        `${proven} of ${counted(campaigns.length, "board")} proven optimal`,
    );
  }
}
