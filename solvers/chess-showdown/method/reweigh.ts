// Row weighting. Check a safe king with the piece that gains most weight for its cost, counting the
// piece that it makes redundant; lift the least useful pieces until the cost is under a ceiling;
// add weight to the kings that are still safe, so that the hard ones come first.
import type { Random } from "../../_algorithms/random.ts";
import { EMPTY, type Posts } from "./attacks.ts";
import { type Board, NOBODY } from "./board.ts";
import type { Moves } from "./moves.ts";
import { CANNON, DIAGONAL_KINDS, ROOK } from "./kinds.ts";

/** A walk starts with no weight below the first, and a mean no higher than the second. */
const LEAST_WEIGHT = 10;
const MEAN_WEIGHT = 100;
/** A piece must gain this much more for its cost than the pieces that are lifted lose. */
const MARKUP = 1.5;
/** Each lift moves the prices this share of the way to what it suggests. */
const PRICE_DRIFT = 0.01;
/** How often a step first places a screen, and how often a move is random. */
const SCREEN_CHANCE = 1 / 32;
const WANDER_CHANCE = 1 / 200;

/** Walks on from the board. Returns the best full cover that it meets within the ceiling. */
export function reweigh(
  board: Board,
  moves: Moves,
  random: Random,
  steps: number,
  ceiling: number,
): Posts | undefined {
  const { at, next, safe, pieces, weight, owner, loss } = board;
  const { costs, kings, leaps } = board.attacks;
  const placedAt = new Int32Array(at.length);
  const liftedAt = new Int32Array(next.length);
  /** For a piece: the weight that it shares with the post being weighed. */
  const shared = new Int32Array(at.length);
  const targets = new Int32Array(8);
  /** For each kind: its cost in units of weight. No other content is worth lifting. */
  const prices = new Float64Array(16).fill(-Infinity);
  let found: Posts | undefined;
  /** It starts late enough that a stamp of 0 is long ago. */
  let step = 2;
  /** Pieces placed since this step stay where they are. */
  let recent = 0;

  function listTargets(post: number): number {
    const kind = post & 7;
    let count = 0;
    for (const king of leaps[post]) targets[count++] = king;
    const first = (DIAGONAL_KINDS >> kind) & 1 ? 4 : kind === ROOK || kind === CANNON ? 0 : 8;
    for (let direction = first; direction < 8 && direction < first + 4; direction++) {
      const seen = next[(post & ~7) | direction];
      targets[count++] = kind === CANNON ? next[(seen << 3) | direction] : seen;
    }
    return count;
  }

  /** What a move is worth. The lines that it cuts are looked at only if it could beat `top`. */
  function worth(post: number, top: number): number {
    const square = post >> 3;
    const count = listTargets(post);
    let refund = 0;
    for (let i = 0; i < count; i++) {
      const piece = owner[targets[i]];
      const saving = prices[at[piece]] - loss[piece] + (shared[piece] += weight[targets[i]]);
      if (saving > refund && placedAt[piece] < recent) refund = saving;
    }
    const isSwap = at[square] !== EMPTY;
    if (isSwap) refund = prices[at[square]] - loss[square] + shared[square];
    const gain = shared[NOBODY];
    for (let i = 0; i < count; i++) shared[owner[targets[i]]] = 0;
    const balance = refund - prices[post & 7];
    // A post that gains nothing by its own moves is listed as a screen, so its lines are its worth.
    return balance + (isSwap || (gain > 0 && gain + balance < top) ? gain : board.gain(post));
  }

  function makeBestMove(): void {
    const isWandering = random.chance(WANDER_CHANCE);
    let choice = 0;
    let top = -Infinity;
    for (let i = 0; i < moves.count; i++) {
      const post = moves.posts[i];
      const held = at[post >> 3];
      if (liftedAt[post] >= step - 1 || held === (post & 7) || costs[post & 7] >= ceiling) continue;
      if (held !== EMPTY && placedAt[post >> 3] >= recent) continue;
      const value = isWandering ? random.fraction() : worth(post, top);
      if (value > top || (value === top && liftedAt[post] < liftedAt[choice])) {
        choice = post;
        top = value;
      }
    }
    if (!choice) return;
    if (at[choice >> 3] !== EMPTY) lift(choice >> 3);
    board.place(choice);
    placedAt[choice >> 3] = step;
  }

  /** Lifts the piece that protects least weight for its cost, the oldest on a tie. */
  function liftWeakest(): void {
    let weakest = pieces.items[0];
    let least = Infinity;
    for (let i = 0; i < pieces.size; i++) {
      const piece = pieces.items[i];
      const ratio = loss[piece] / costs[at[piece]];
      if (ratio > least || placedAt[piece] > recent) continue;
      if (ratio < least || placedAt[piece] < placedAt[weakest]) {
        weakest = piece;
        least = ratio;
      }
    }
    const rate = MARKUP * loss[weakest] / costs[at[weakest]];
    for (let kind = 0; kind < 8; kind++) {
      prices[kind] += PRICE_DRIFT * (rate * costs[kind] - prices[kind]);
    }
    lift(weakest);
  }

  function lift(square: number): void {
    liftedAt[(square << 3) | at[square]] = step;
    board.lift(square);
  }

  function takeStep(): void {
    recent = ++step - 1 - +random.chance(0.5);
    while (safe.size === 0 || board.cost >= ceiling) {
      if (safe.size === 0 && board.cost <= ceiling) {
        found = board.posts();
        ceiling = board.cost;
      }
      liftWeakest();
    }
    for (let i = 0; i < safe.size; i++) board.setWeight(safe.items[i], weight[safe.items[i]] + 1);
    const king = safe.items[Math.floor(random.fraction() * safe.size)];
    if (random.chance(SCREEN_CHANCE)) {
      moves.listScreens(king);
      makeBestMove();
    }
    if (owner[king] === NOBODY) {
      moves.listChecks(king);
      makeBestMove();
    }
  }

  // Old weights fade, so that new ones can still turn the walk.
  const total = kings.reduce((sum, king) => sum + weight[king], 1);
  const kept = Math.min(1, MEAN_WEIGHT * kings.length / total);
  for (const king of kings) board.setWeight(king, Math.max(weight[king] * kept, LEAST_WEIGHT));
  costs.forEach((cost, kind) => prices[kind] = cost * kept * total / ceiling);
  while (steps-- > 0) takeStep();
  return found;
}
