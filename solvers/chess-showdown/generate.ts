import type { Shape } from "../_kit/problem.ts";
import { runsOf, scaledDown, withSmallerValues } from "../_kit/shrink.ts";
import { type ChessShowdownInstance, LIMITS, squaresWith } from "./format.ts";
import {
  between,
  board,
  cheap,
  CHEAP_CANNON,
  DENSITIES,
  fullFile,
  oneBoard,
  PATTERNS,
  REGIMES,
  scattered,
  withoutKing,
} from "./shapes/boards.ts";

const FULL = LIMITS.size.max;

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
