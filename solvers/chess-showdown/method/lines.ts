// What the cannons or the sliders of one line do, summed over all the ways to fill that line.
//
// Along a line, a slider checks the next occupied square, and a cannon the one after that. So a
// scan's state is the last occupied square, or the last two as `3 * older + newer`, each being DONE,
// WAITS or FIRES. A king that no earlier piece hits either relies on a check from off the line, or
// WAITS for a later piece. A scan each way tells every square what the rest of the line makes of it.
import { LIMITS } from "../format.ts";
import { type Attacks, KING, type Posts } from "./attacks.ts";
import { BISHOP, CANNON, ROOK } from "./kinds.ts";

const DONE = 0;
const WAITS = 1;
const FIRES = 2;
/** For each kind, its role on lines: only in the way, or one of three sorts that fire. */
export const ROLES: readonly number[] = [1, 2, 0, 0, 0, 1, 0, 3];
/** The six lines through a square: a direction, and a kind whose role fires along it. */
const WAYS = [[1, CANNON], [3, CANNON], [1, ROOK], [3, ROOK], [5, BISHOP], [7, BISHOP]];
export const LEAPS = WAYS.length;
/** No line multiplies or divides odds by more, so that products stay within a double's range. */
const MOST_PULL = 1e36;

/** What lines and squares tell one another. */
export interface Messages {
  /** At `4 * square + role`: its odds against an empty square, by price and leaps alone. */
  readonly odds: Float64Array;
  /** At `4 * square + role`: the product of the pulls of all lines on those odds. */
  readonly pulls: Float64Array;
  /** At `8 * king + way`, and at LEAPS: the chance of a check from there, if nobody asks for one. */
  readonly checks: Float64Array;
}

export interface Line {
  readonly way: number;
  readonly role: number;
  /** Its kings, and the squares that a piece may take. */
  readonly squares: Int32Array;
  /** For each of those: this line's pull on a piece that is in the way, and on one that fires. */
  readonly onBlocker: Float64Array;
  readonly onShooter: Float64Array;
}

/** The chance of one of two independent events. Unlike 1 - (1 - a)(1 - b), it keeps a tiny one. */
export function either(a: number, b: number): number {
  return a + b - a * b;
}

/** The lines along which one of these posts could fire. */
export function linesOf({ at, steps }: Attacks, posts: Posts): Line[] {
  const roles = new Uint8Array(at.length);
  for (const post of posts) roles[post >> 3] |= 1 << ROLES[post & 7];
  const lines: Line[] = [];
  WAYS.forEach(([direction, kind], way) => {
    const [step, role] = [steps[direction], ROLES[kind]];
    for (let start = 0; start < at.length; start++) {
      if (at[start - step] <= KING) continue;
      const squares: number[] = [];
      for (let square = start; at[square] <= KING; square += step) {
        if (at[square] === KING || roles[square]) squares.push(square);
      }
      if (!squares.some((square) => roles[square] & (1 << role))) continue;
      const [onBlocker, onShooter] = [0, 0].map(() => new Float64Array(squares.length));
      lines.push({ way, role, squares: Int32Array.from(squares), onBlocker, onShooter });
    }
  });
  return lines;
}

// For each square of a line: the weight of each state before it, and of finishing from that state.
const before = new Float64Array(9 * (LIMITS.size.ceiling + 1));
const after = new Float64Array(before.length);
// For each square: the weight of each thing that it can do. Either a king or a piece may be `hit`
// from behind, or be `passed` by; a piece may stay away or fire, and a king may wait.
const [stays, hit, passed, waits, fires] = [0, 0, 0, 0, 0].map(() => after.slice());

/** Renews all that a line tells its squares and kings. */
export function scan(at: Uint8Array, line: Line, messages: Messages): void {
  // How many states share their older square.
  const width = line.role === ROLES[CANNON] ? 3 : 1;
  const count = line.squares.length;
  for (let state = 0; state < 9; state++) {
    before[state] = +(state === DONE);
    after[9 * count + state] = +(state % 3 !== WAITS && Math.floor(state / 3) !== WAITS);
  }
  for (let i = 0, total = 1; i < count; i++) {
    if (at[line.squares[i]] === KING) weighKing(line, i, messages, total);
    else weighSquare(line, i, messages, total);
    total = stepForward(i, width);
  }
  for (let i = count - 1; i >= 0; i--) stepBack(at, line, i, width, messages);
}

/** Weights are divided by the `total` of the states so far, which keeps that near 1. */
function weighKing({ squares, way }: Line, i: number, { checks }: Messages, total: number): void {
  let elsewhere = checks[8 * squares[i] + way] = 0;
  for (let other = 0; other <= LEAPS; other++) {
    elsewhere = either(elsewhere, checks[8 * squares[i] + other]);
  }
  stays[i] = fires[i] = 0;
  hit[i] = 1 / total;
  passed[i] = hit[i] * elsewhere;
  waits[i] = hit[i] - passed[i];
}

function weighSquare(line: Line, i: number, { odds, pulls }: Messages, total: number): void {
  const first = 4 * line.squares[i];
  let blocker = 0;
  for (let role = 0; role < 4; role++) {
    if (role !== line.role) blocker += odds[first + role] * pulls[first + role];
  }
  blocker /= line.onBlocker[i];
  const shooter = odds[first + line.role] * pulls[first + line.role] / line.onShooter[i];
  const scale = 1 / (total * (1 + blocker + shooter));
  stays[i] = scale;
  hit[i] = passed[i] = scale * blocker;
  waits[i] = 0;
  fires[i] = scale * shooter;
}

function stepForward(i: number, width: number): number {
  let total = 0;
  for (let from = 9 * i, to = from; from < 9 * i + width; from++, to += 3) {
    const done = before[from + DONE * width];
    const waiting = before[from + WAITS * width];
    const firing = before[from + FIRES * width];
    total += before[to + 9 + DONE] = stays[i] * before[to + DONE] + passed[i] * done +
      hit[i] * firing;
    total += before[to + 9 + WAITS] = stays[i] * before[to + WAITS] + waits[i] * done;
    total += before[to + 9 + FIRES] = stays[i] * before[to + FIRES] +
      fires[i] * (done + waiting + firing);
  }
  return total;
}

/** Also sums the ways to fill the rest of the line for each thing that this square can be. */
function stepBack(at: Uint8Array, line: Line, i: number, width: number, messages: Messages): void {
  let [ifEmpty, ifBlocker, ifChecked, ifShooter] = [0, 0, 0, 0];
  for (let from = 9 * i, to = from + 9; from < 9 * i + width; from++, to += 3) {
    const [done, waiting, firing] = [from, from + WAITS * width, from + FIRES * width];
    ifEmpty += before[done] * after[done + 9] + before[waiting] * after[waiting + 9] +
      before[firing] * after[firing + 9];
    ifBlocker += (before[done] + before[firing]) * after[to + DONE];
    ifChecked += before[done] * after[to + WAITS] + before[firing] * after[to + DONE];
    ifShooter += (before[done] + before[waiting] + before[firing]) * after[to + FIRES];
    const byFiring = fires[i] * after[to + FIRES];
    after[done] = stays[i] * after[done + 9] + byFiring + passed[i] * after[to + DONE] +
      waits[i] * after[to + WAITS];
    after[waiting] = stays[i] * after[waiting + 9] + byFiring;
    after[firing] = stays[i] * after[firing + 9] + byFiring + hit[i] * after[to + DONE];
  }
  const square = line.squares[i];
  if (at[square] !== KING) setPulls(line, i, messages, ifBlocker / ifEmpty, ifShooter / ifEmpty);
  else messages.checks[8 * square + line.way] = ifChecked < ifBlocker ? ifChecked / ifBlocker : 1;
}

function setPulls(
  line: Line,
  i: number,
  { pulls }: Messages,
  blocker: number,
  shooter: number,
): void {
  const first = 4 * line.squares[i];
  const rest = pulls[first + line.role] / line.onShooter[i];
  const change = bounded(blocker) / line.onBlocker[i];
  for (let role = 0; role < 4; role++) pulls[first + role] *= change;
  line.onBlocker[i] = bounded(blocker);
  pulls[first + line.role] = rest * (line.onShooter[i] = bounded(shooter));
}

function bounded(pull: number): number {
  return pull < MOST_PULL ? Math.max(pull, 1 / MOST_PULL) : MOST_PULL;
}
