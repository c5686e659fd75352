import type { Random } from "../_algorithms/random.ts";
import type { Shape } from "../_kit/problem.ts";
import { runsOf, scaledDown, withSmallerValues } from "../_kit/shrink.ts";
import { type ChessShowdownInstance, emptyNeighbour, LIMITS, squaresWith } from "./format.ts";
import { KINDS } from "./method/kinds.ts";

/** Whether a king stands on a square. Rows and columns count from 0. */
type Layout = (random: Random, row: number, column: number, size: number) => boolean;
type Prices = (random: Random) => number[];

const FULL = LIMITS.size.max;
const MAX_COST = LIMITS.cost.max;

function scattered(density: number): Layout {
  return (random) => random.chance(density);
}

/** A regular pattern, with a few squares changed so that no one tiling solves it. */
function flawed(pattern: (row: number, column: number, size: number) => boolean): Layout {
  return (random, row, column, size) => pattern(row, column, size) !== random.chance(0.03);
}

const DENSITIES = [0.05, 0.15, 0.3, 0.5, 0.7].map(scattered);
const PATTERNS = [
  flawed((row, column, size) => Math.min(row, column, size - 1 - row, size - 1 - column) % 2 === 1),
  flawed((row, column) => (row + column) % 6 === 0 || (row - column) % 6 === 0),
  flawed((row, column) => row % 4 < 2 && column % 4 >= 2),
  flawed((row, column) => (row + column) % 2 === 1),
];

function between(min: number, max: number): Prices {
  return (random) => random.integers(KINDS.length, min, max);
}

/** The named kinds cost from `min` to `max`, and the others half the limit or more. */
function cheap(names: readonly string[], min: number, max: number): Prices {
  return (random) =>
    KINDS.map(({ name }) =>
      names.includes(name) ? random.between(min, max) : random.between(MAX_COST / 2, MAX_COST)
    );
}

const CHEAP_CANNON = cheap(["cannon"], 50_000, 250_000);
const REGIMES: readonly Prices[] = [
  (random) => Array(KINDS.length).fill(random.pick([1, 1000, MAX_COST])),
  between(0.9 * MAX_COST, MAX_COST),
  cheap(["knight", "phoenix"], 200_000, 300_000),
  between(1, MAX_COST),
  CHEAP_CANNON,
];

function withoutKing(rows: readonly string[], row: number, column: number): string[] {
  return rows.with(row - 1, `${rows[row - 1].slice(0, column - 1)}_${rows[row - 1].slice(column)}`);
}

function board(
  random: Random,
  size: number,
  layout: Layout,
  prices: Prices,
): ChessShowdownInstance {
  const lines = Array.from({ length: size }, (_, line) => line);
  let rows = lines.map((row) =>
    lines.map((column) => layout(random, row, column, size) ? "#" : "_").join("")
  );
  for (const king of random.shuffle(squaresWith(rows, "#"))) {
    if (!emptyNeighbour(rows, king)) rows = withoutKing(rows, king.row, king.column);
  }
  return { rows, costs: prices(random) };
}

function oneBoard(layout: Layout, prices: Prices): Shape<ChessShowdownInstance>["make"] {
  return (random, size) => [board(random, size, layout, prices)];
}

/** As many boards as a file may hold, going round the layouts and the regimes. */
function fullFile(
  layouts: readonly Layout[],
  regimes: readonly Prices[],
): Shape<ChessShowdownInstance>["make"] {
  return (random, size) => {
    const first = random.between(0, regimes.length - 1);
    return Array.from({ length: LIMITS.boards.max }, (_, index) => {
      const layout = layouts[Math.floor(index * layouts.length / LIMITS.boards.max)];
      return board(random, size, layout, regimes[(first + index) % regimes.length]);
    });
  };
}

export const shapes: readonly Shape<ChessShowdownInstance>[] = [
  {
    name: "tiny",
    purpose: "a small board with one-digit costs, to work by hand",
    size: 4,
    seeds: 4,
    make: oneBoard(scattered(0.35), between(1, 9)),
  },
  {
    name: "no-kings",
    purpose: "nothing to check, yet the answer must hold a piece",
    size: 3,
    make: oneBoard(() => false, between(1, 9)),
  },
  {
    name: "edges",
    purpose: "kings all round the rim, where a move can wrap or leave the board",
    size: 6,
    make: oneBoard(
      (_, row, column, size) => row % (size - 1) === 0 || column % (size - 1) === 0,
      cheap(["knight", "phoenix"], 1, 9),
    ),
  },
  {
    name: "generals",
    purpose: "only gold and silver generals are cheap, and they face row 1",
    size: 6,
    seeds: 2,
    make: oneBoard(scattered(0.4), cheap(["gold", "silver"], 5, 9)),
  },
  {
    name: "horses",
    purpose: "only the horse is cheap, and it is a promoted bishop, not a promoted rook",
    size: 7,
    make: oneBoard(scattered(0.25), cheap(["horse"], 1, 9)),
  },
  {
    name: "crowded",
    purpose: "almost no empty squares, so pieces compete for them and cheap ones fall short",
    size: 8,
    seeds: 2,
    make: oneBoard(() => true, cheap(["bishop", "knight", "cannon"], 1, 9)),
  },
  {
    name: "screens",
    purpose: "few kings and nearly free cannons, which need pieces placed only as screens",
    size: 9,
    seeds: 2,
    make: oneBoard(scattered(0.12), cheap(["cannon"], 1, 9)),
  },
  {
    name: "blocking",
    purpose: "cheap bishops, rooks and cannons, which get in one another's way",
    size: 14,
    seeds: 3,
    make: oneBoard(scattered(0.3), cheap(["bishop", "rook", "cannon"], 5, 9)),
  },
  {
    name: "mixed-sizes",
    purpose: "small boards after larger ones, which shows state that is not reset",
    size: 12,
    make: (random, size) =>
      Array.from({ length: LIMITS.boards.max }, (_, index) => {
        const side = index % 2 === 0 ? size : random.between(LIMITS.size.min, size);
        return board(random, side, random.pick(DENSITIES), random.pick(REGIMES));
      }),
  },
  {
    name: "random",
    purpose: "a full file, from 5% to 70% kings, under five kinds of costs",
    size: FULL,
    timed: true,
    make: fullFile(DENSITIES, REGIMES),
  },
  {
    name: "patterns",
    purpose: "a full file of rings, diagonals, blocks and chequers",
    size: FULL,
    timed: true,
    make: fullFile(PATTERNS, REGIMES),
  },
  {
    name: "cheap-cannons",
    purpose: "a full file where cannons screen one another, the hardest to search",
    size: FULL,
    timed: true,
    make: fullFile(DENSITIES, [CHEAP_CANNON]),
  },
  {
    name: "dense",
    purpose: "a full file of 70% kings: the most pieces, and the longest output",
    size: FULL,
    timed: true,
    make: fullFile([scattered(0.7)], REGIMES),
  },
];

export function* smaller(instance: ChessShowdownInstance): Generator<ChessShowdownInstance> {
  yield* withFewerLines(instance);
  const kings = squaresWith(instance.rows, "#");
  for (const [start, end] of runsOf(kings.length)) {
    const rows = kings.slice(start, end)
      .reduce((rest, { row, column }) => withoutKing(rest, row, column), instance.rows);
    yield { ...instance, rows };
  }
  yield* scaledDown(instance, ["costs"]);
  yield* withSmallerValues(instance, "costs", LIMITS.cost.min);
}

/** The board less a run of rows, and as many columns: the same ones, the first or the last. */
function* withFewerLines(instance: ChessShowdownInstance): Generator<ChessShowdownInstance> {
  const size = instance.rows.length;
  for (const [start, end] of runsOf(size)) {
    const count = end - start;
    for (const left of new Set([start, 0, size - count])) {
      const rows = instance.rows.toSpliced(start, count)
        .map((row) => row.slice(0, left) + row.slice(left + count));
      yield { ...instance, rows };
    }
  }
}
