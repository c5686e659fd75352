import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import { type ChessShowdownInstance, squaresWith } from "./format.ts";
import { KINDS } from "./method/kinds.ts";
import { nameOf } from "./method/rules.ts";
import type { ChessShowdownSolution } from "./plan.ts";

type PlacedPiece = ChessShowdownSolution["pieces"][number];

/** A letter for each kind. The knight is N, as in chess, since K would be a king. */
export const LETTERS = "BRNGSHPC";

export function explain(
  instance: ChessShowdownInstance,
  solution: ChessShowdownSolution,
): Explanation {
  const { rows, costs } = instance;
  const { pieces, cost, score } = solution;
  const kings = squaresWith(rows, "#").length;
  const used = KINDS
    .map(({ name }, kind) => ({ name, kind, count: pieces.filter((p) => p.name === name).length }))
    .filter(({ count }) => count > 0);
  return [
    kings === 0
      ? "There is no king, but an answer must have a piece, so place a cheapest one:"
      : `Check ${counted(kings, "king")} with ${counted(pieces.length, "piece")}:`,
    ...diagram(rows, pieces),
    `# king, ${used.map(({ name, kind }) => `${LETTERS[kind]} ${name}`).join(", ")}. ` +
    "Squares are (row, column).",
    listing(pieces, (piece) => `${piece.name} at ${nameOf(piece)} ${role(piece, pieces)}`),
    `Total: ${
      used.map(({ kind, count }) => `${count} ${LETTERS[kind]} × ${costs[kind]}`).join(" + ")
    } = ${cost}, which scores ${cost} / ${rows.length}² = ${+score.toFixed(6)}.`,
    `Lower bound: ${solution.lowerBound}, so ${standing(solution)}.`,
  ];
}

function diagram(rows: readonly string[], pieces: readonly PlacedPiece[]): string[] {
  const grid = rows.map((row) => [...row.replaceAll("_", ".")]);
  for (const { type, row, column } of pieces) grid[row - 1][column - 1] = LETTERS[type - 1];
  const line = (label: string | number, cells: readonly (string | number)[]): string =>
    [label, ...cells].map((cell) => String(cell).padStart(3)).join("");
  return [
    line("", grid.map((_, column) => column + 1)),
    ...grid.map((cells, row) => line(row + 1, cells)),
  ];
}

function role(piece: PlacedPiece, pieces: readonly PlacedPiece[]): string {
  const kings = piece.checks
    .map((king) => nameOf(king) + (king.screen ? ` over ${nameOf(king.screen)}` : ""));
  if (kings.length > 0) return `checks ${kings.join(", ")}`;
  const isScreen = pieces
    .some(({ checks }) => checks.some(({ screen }) => screen && nameOf(screen) === nameOf(piece)));
  return isScreen ? "only screens a cannon" : "checks nothing";
}

function standing({ cost, lowerBound, optimal }: ChessShowdownSolution): string {
  if (optimal) return "this placement is optimal";
  const saving = Math.ceil(1000 * (cost - lowerBound) / cost) / 10;
  return `another placement could save at most ${saving}%`;
}
