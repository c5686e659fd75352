// The search of one board, as a series of stints: which method each uses, and how much it is worth.
import {
  type ChessShowdownInstance,
  emptyNeighbour,
  type Placement,
  squaresWith,
} from "../format.ts";
import { indexOf, pieceOf, type Posts, totalCost } from "./attacks.ts";
import { CANNON, HORSE } from "./kinds.ts";
import { brokenRule } from "./rules.ts";
import type { Outcome, Stint, Walk } from "./stint.ts";

/** The first stints are short, so that even a small budget reaches every board. */
const FIRST_STEPS = [500, 4_000];
const STINT_STEPS = 24_000;
/** Past these shares of cannons among a board's pieces, beliefs help row weighting, and lead it. */
const SOME_CANNONS = 0.25;
const MOST_CANNONS = 0.7;
/** One stint in so many goes to the method that does not lead. */
const SECOND_METHOD_EVERY = 4;
/** A board is settled after this many steps without a gain, and n⁵ more. */
const PATIENCE = 20_000;
/** The share of the steps that led to a board's best which do not count against it. */
const PARDON = 0.5;
/** Past this many pieces, a gap tells more of the bound than of the placement. */
const WIDEST_GAP = 9;

export class Campaign {
  cost: number;
  lowerBound: number;
  /** The steps of the stints that have ended. */
  steps = 0;
  /** How many stints are under way. */
  running = 0;
  readonly #instance: ChessShowdownInstance;
  readonly #seed: number;
  #best: Posts;
  /** The walks that no stint has in hand. */
  readonly #walks: Walk[] = [];
  #isSurveyed = false;
  #turns = 0;
  #improvedAt = 0;

  constructor(instance: ChessShowdownInstance, seed: number) {
    this.#instance = instance;
    this.#seed = seed;
    this.#best = firstPosts(instance);
    this.cost = totalCost(instance.costs, this.#best);
    this.lowerBound = Math.min(...Array.from(instance.costs));
  }

  /** Whether the best is proven, or has stood for very long for a board of this size. */
  get isSettled(): boolean {
    const n = this.#instance.rows.length;
    const idle = this.steps - this.#improvedAt;
    return this.cost === this.lowerBound || idle > PATIENCE + n * n * n * n * n;
  }

  /**
   * How much the board deserves the next stint. A board is hard if its cost is many pieces above
   * its bound, or if it has many cannons.
   */
  get urgency(): number {
    const gap = Math.min(this.#best.length * (1 - this.lowerBound / this.cost), WIDEST_GAP);
    const spent = this.steps - PARDON * this.#improvedAt + this.running * STINT_STEPS + 1;
    return (1 + gap) * (1 + this.#cannonShare) / spent;
  }

  get #cannonShare(): number {
    return this.#best.filter((post) => (post & 7) === CANNON).length / this.#best.length;
  }

  nextStint(mostSteps: number): Stint {
    const turn = this.#turns + this.running++;
    const steps = Math.min(FIRST_STEPS[turn] ?? STINT_STEPS, mostSteps);
    const share = this.#cannonShare;
    const suitsBeliefs = turn % SECOND_METHOD_EVERY === 0
      ? share > SOME_CANNONS && share <= MOST_CANNONS
      : share > MOST_CANNONS;
    // A try by beliefs is worth nothing if cut short, so they get only whole stints.
    const propagates = steps === STINT_STEPS && suitsBeliefs;
    return {
      instance: this.#instance,
      seed: this.#seed,
      turn,
      steps,
      propagates,
      surveys: !this.#isSurveyed && (turn > 0 || steps === mostSteps),
      best: this.#best,
      walk: propagates ? undefined : this.#walks.pop(),
    };
  }

  /** Ends a stint. One without an outcome counts as never begun. */
  record(stint: Stint, outcome: Outcome | undefined): void {
    const walk = outcome?.walk ?? stint.walk;
    if (walk) this.#walks.push(walk);
    this.running--;
    if (!outcome) return;
    this.#turns++;
    this.#isSurveyed ||= stint.surveys;
    this.steps += stint.steps;
    this.lowerBound = Math.max(this.lowerBound, outcome.lowerBound ?? 0);
    const cost = totalCost(this.#instance.costs, outcome.best);
    if (cost < this.cost) this.#improvedAt = this.steps;
    if (cost <= this.cost) [this.#best, this.cost] = [outcome.best, cost];
  }

  /** The best placement so far, verified against the rules. */
  placement(): Placement {
    const size = this.#instance.rows.length;
    const pieces = [...this.#best].sort((a, b) => a - b).map((post) => pieceOf(size, post));
    const fault = brokenRule(this.#instance, pieces, this.cost);
    if (fault) throw new Error(`the search broke a rule: ${fault}`);
    return { pieces, cost: this.cost, lowerBound: this.lowerBound };
  }
}

/** The unsettled board that most deserves a stint, if there is one. */
export function mostUrgent(campaigns: readonly Campaign[]): Campaign | undefined {
  return campaigns.filter(({ isSettled }) => !isSettled).sort((a, b) => b.urgency - a.urgency)[0];
}

/** A horse beside each king, which nothing can block; or a cheapest piece if there is no king. */
function firstPosts({ rows, costs }: ChessShowdownInstance): Posts {
  const horses = squaresWith(rows, "#")
    .map((king) => (indexOf(rows.length, emptyNeighbour(rows, king)!) << 3) | HORSE);
  const cheapest = Array.from(costs).indexOf(Math.min(...Array.from(costs)));
  const corner = indexOf(rows.length, { row: 1, column: 1 });
  return horses.length > 0 ? [...new Set(horses)] : [(corner << 3) | cheapest];
}
