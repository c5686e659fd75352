// Redraws all the cannons of one row or column at once, by dynamic programming along it.
//
// Across the line each square gains on its own. Along it, a cannon checks the occupied squares two
// before and two after it, so the state is what the last two are: `3 * older + newer`.
import { EMPTY } from "./attacks.ts";
import { type Board, NOBODY } from "./board.ts";
import { CANNON } from "./pieces.ts";

/** An occupied square needs nothing more, still waits for a check, or is a cannon. */
const DONE = 0;
const WAITS = 1;
const FIRES = 2;

/** The function returned takes a line (rows even, columns odd) and a cannon's price. */
export function lineRedrawer(
  board: Board,
  noise: () => number,
): (line: number, price: number) => void {
  const { at, owner, weight, attacks: { size, steps } } = board;
  // For each state: the best gain so far, and a bit for each cannon that earns it. The
  // upper halves hold the next states while they are worked out.
  const gains = new Float64Array(18);
  const cannons = new Float64Array(18);

  /** `older` and `newer` are the weights that the last two kings would bring. */
  function passEmpty(gain: number, bit: number, older: number, newer: number): void {
    for (let last = FIRES; last >= DONE; last--) {
      let from = gains[3 * FIRES + last] > gains[last] ? 3 * FIRES + last : last;
      let best = gains[from];
      const checking = gains[3 * WAITS + last] + (last === FIRES ? newer : older);
      if (checking > best) from = 3 * WAITS + last, best = checking;
      if (best + gain <= gains[3 * last + FIRES]) continue;
      gains[3 * last + FIRES] = best + gain;
      cannons[3 * last + FIRES] = cannons[from] + bit;
    }
  }

  function passOccupied(reward: number): void {
    for (let last = DONE; last <= FIRES; last++) {
      const from = last + 3 * +(gains[3 * WAITS + last] > gains[last]);
      move(9 + 3 * last + WAITS, from, 0);
      move(9 + 3 * last + DONE, 3 * FIRES + last, reward);
    }
    for (let state = 0; state < 9; state++) move(state, 9 + state, 0);
  }

  function move(to: number, from: number, gain: number): void {
    gains[to] = gains[from] + gain;
    cannons[to] = cannons[from];
  }

  return (line, price) => {
    const across = 2 * (line & 1);
    const step = steps[3 - across];
    const start = 2 * steps[1] + 2 + (line >> 1) * steps[across + 1];
    const end = start + size * step;
    for (let square = start; square < end; square += step) {
      if (at[square] === CANNON) board.lift(square);
    }
    gains.fill(-Infinity);
    gains[0] = cannons[0] = 0;
    let older = 0;
    let newer = 0;
    for (let square = start, bit = 1; square < end; square += step, bit *= 2) {
      if (at[square] === EMPTY) {
        const gain = board.straightGain(square << 3 | CANNON, across) - price + noise() - noise();
        passEmpty(gain, bit, older, newer);
      } else {
        older = newer;
        passOccupied(newer = owner[square] === NOBODY ? weight[square] : 0);
      }
    }
    for (let state = 1; state < 9; state++) if (gains[state] > gains[0]) move(0, state, 0);
    for (
      let square = start, rest = cannons[0];
      rest > 0;
      square += step, rest = Math.floor(rest / 2)
    ) {
      if (rest & 1) board.place(square << 3 | CANNON);
    }
  };
}
