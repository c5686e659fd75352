// Takes the better parts of two placements. Each square where they differ keeps the first's content
// or takes the second's. A king needs one of its two checks whole, so once a square of the first's
// check changes, all squares of the second's must. The set of changes that is closed under those
// rules and saves most is a maximum closure, found by sending savings to the costs they force.
import { type Attacks, EMPTY, KING, type Posts } from "./attacks.ts";
import { CANNON, DIAGONAL_KINDS, ROOK } from "./kinds.ts";

/** For each square: how much more can be sent to each other square. */
type Room = Map<number, number>[];

/** Checks every king and costs no more than `legal`, which does. `other` may leave kings safe. */
export function fuse(attacks: Attacks, legal: Posts, other: Posts): Posts {
  const savings = new Float64Array(attacks.at.length);
  const [first, second] = [legal, other].map((posts, side) => {
    const at = attacks.at.slice();
    for (const post of posts) {
      at[post >> 3] = post & 7;
      savings[post >> 3] += (side ? -1 : 1) * attacks.costs[post & 7];
    }
    return at;
  });
  const held = needs(attacks, legal, first, second);
  const offered = needs(attacks, other, second, first);
  const room: Room = [];
  for (const king of attacks.kings) {
    for (const square of held[king]) {
      if (!offered[king]) savings[square] = -Infinity;
      for (const forced of offered[king] ?? []) widen(room, square, forced, Infinity);
    }
  }
  const changed = new Set<number>();
  for (const post of legal) {
    while (savings[post >> 3] > 0 && !changed.has(post >> 3)) {
      send(post >> 3, savings, room, changed);
    }
  }
  const isChanged = (post: number): boolean => changed.has(post >> 3);
  return [...legal.filter((post) => !isChanged(post)), ...other.filter(isChanged)];
}

function widen(room: Room, from: number, to: number, amount: number): void {
  (room[from] ??= new Map()).set(to, (room[from].get(to) ?? 0) + amount);
}

/** Sends a saving to the nearest unpaid cost. If it reaches none, all that it reaches changes. */
function send(source: number, savings: Float64Array, room: Room, changed: Set<number>): void {
  const paths = new Map([[source, [source]]]);
  for (const [square, path] of paths) {
    if (savings[square] < 0) {
      const hops = path.slice(1);
      const rooms = hops.map((to, hop) => room[path[hop]].get(to)!);
      const amount = Math.min(savings[source], -savings[square], ...rooms);
      hops.forEach((to, hop) => {
        widen(room, path[hop], to, -amount);
        widen(room, to, path[hop], amount);
      });
      savings[source] -= amount;
      savings[square] += amount;
      return;
    }
    room[square]?.forEach((amount, to) => {
      if (amount > 0 && !paths.has(to) && !changed.has(to)) paths.set(to, [...path, to]);
    });
  }
  for (const square of paths.keys()) changed.add(square);
}

/** For each king in check: the squares that one of its checks needs as they are in `at`. */
function needs(
  { leaps, steps }: Attacks,
  posts: Posts,
  at: Uint8Array,
  rival: Uint8Array,
): number[][] {
  const fewest: number[][] = Array(at.length);
  const offer = (king: number, squares: number[]): void => {
    if (!fewest[king] || squares.length < fewest[king].length) fewest[king] = squares;
  };
  for (const post of posts) {
    const kind = post & 7;
    const own = rival[post >> 3] === kind ? [] : [post >> 3];
    for (const king of leaps[post]) offer(king, own);
    steps.forEach((step, direction) => {
      const sliders = direction < 4 ? (1 << ROOK) | (1 << CANNON) : DIAGONAL_KINDS;
      if (!(sliders & (1 << kind))) return;
      const line = [...own];
      let square = (post >> 3) + step;
      for (let screens = +(kind === CANNON); at[square] <= KING; square += step) {
        if (at[square] !== EMPTY && screens-- === 0) break;
        if ((at[square] === EMPTY) !== (rival[square] === EMPTY)) line.push(square);
      }
      if (at[square] === KING) offer(square, line);
    });
  }
  return fewest;
}
