// The boards as one SVG picture. Only numbers and our own words go into it.
import { LETTERS } from "../explain.ts";
import { type ChessShowdownInstance, type Square, squaresWith } from "../format.ts";
import type { ChessShowdownSolution } from "../plan.ts";
import { KINDS } from "./kinds.ts";

type PlacedPiece = ChessShowdownSolution["pieces"][number];

const CELL = 28;
const MARGIN = 28;
const CAPTION = 44;
const KEY_HEIGHT = 76;
const KEY_ENTRY = 96;
const LEAST_PANEL = 300;
const BOARDS_ACROSS = 3;
const COLOURS = [
  "#0072b2",
  "#c43c00",
  "#00805c",
  "#a87400",
  "#5f6b7a",
  "#7b3fb8",
  "#c2307f",
  "#008a9e",
];
const CROWN = "M-8 7L-9-5L-4 0L0-8L4 0L9-5L8 7Z";

export function draw(
  cases: readonly ChessShowdownInstance[],
  solutions: readonly ChessShowdownSolution[],
): string {
  const side = CELL * Math.max(...cases.map(({ rows }) => rows.length));
  const panelWidth = Math.max(side, LEAST_PANEL) + 2 * MARGIN;
  const panelHeight = CAPTION + side + 2 * MARGIN;
  const across = Math.min(cases.length, BOARDS_ACROSS);
  const width = Math.max(across * panelWidth, KINDS.length * KEY_ENTRY + 2 * MARGIN);
  const height = KEY_HEIGHT + Math.ceil(cases.length / across) * panelHeight;
  const panels = cases.map((instance, index) =>
    moved(
      index % across * panelWidth + MARGIN,
      KEY_HEIGHT + Math.floor(index / across) * panelHeight + CAPTION + MARGIN,
      [...caption(index + 1, solutions[index]), ...board(instance, solutions[index])],
    )
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" ` +
    `viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="14">`,
    "<title>Kings, pieces and who checks whom</title>",
    `<rect width="${width}" height="${height}" fill="white"/>`,
    ...key(),
    ...panels,
    "</svg>\n",
  ].join("\n");
}

function key(): string[] {
  return [
    ...KINDS.map(({ name }, kind) =>
      moved(MARGIN + 10 + kind * KEY_ENTRY, 28, [token(kind), `<text x="15" y="5">${name}</text>`])
    ),
    `<text x="${MARGIN}" y="62">A line joins each piece to each king that it checks. ` +
    "A cannon's line arcs over its screen.</text>",
  ];
}

function caption(number: number, { cost, lowerBound, optimal }: ChessShowdownSolution): string[] {
  return [
    `<text y="-42" font-weight="bold">Board ${number}: cost ${cost}</text>`,
    `<text y="-24">${optimal ? "optimal" : `lower bound ${lowerBound}`}</text>`,
  ];
}

function board({ rows }: ChessShowdownInstance, { pieces }: ChessShowdownSolution): string[] {
  const kings = squaresWith(rows, "#");
  const side = CELL * rows.length;
  const darkSquares = [...kings, ...squaresWith(rows, "_")]
    .filter(({ row, column }) => (row + column) % 2 === 1)
    .map(({ row, column }) =>
      `M${(column - 1) * CELL} ${(row - 1) * CELL}h${CELL}v${CELL}h-${CELL}z`
    );
  return [
    `<rect width="${side}" height="${side}" fill="#fbf8f1" stroke="#b9b09c"/>`,
    `<path d="${darkSquares.join("")}" fill="#ece5d5"/>`,
    ...rows.map((_, index) => coordinates(index + 1)),
    ...kings.map((king) => centred(king, [`<path d="${CROWN}" fill="#2b2b2b"/>`])),
    ...pieces.flatMap((piece) => piece.checks.map((king) => checkLine(piece, king))),
    ...pieces.map((piece) => centred(piece, [token(piece.type - 1)])),
  ];
}

function coordinates(line: number): string {
  return `<g font-size="10" fill="#666" text-anchor="middle">` +
    `<text x="${middle(line)}" y="-5">${line}</text>` +
    `<text x="-11" y="${middle(line) + 4}">${line}</text></g>`;
}

function checkLine(piece: PlacedPiece, king: PlacedPiece["checks"][number]): string {
  const [x, y] = [middle(king.column), middle(king.row)];
  const bend = king.screen ? CELL : 0;
  const viaX = (middle(piece.column) + x) / 2 + bend * Math.sign(king.row - piece.row);
  const viaY = (middle(piece.row) + y) / 2 - bend * Math.sign(king.column - piece.column);
  const colour = COLOURS[piece.type - 1];
  return `<path d="M${middle(piece.column)} ${middle(piece.row)}Q${viaX} ${viaY} ${x} ${y}" ` +
    `fill="none" stroke="${colour}" stroke-width="1.5" opacity="0.8"/>` +
    `<circle cx="${x}" cy="${y}" r="3" fill="${colour}" stroke="white"/>`;
}

function token(kind: number): string {
  return `<circle r="10" fill="${COLOURS[kind]}"/>` +
    `<text y="5" fill="white" font-weight="bold" text-anchor="middle">${LETTERS[kind]}</text>`;
}

function middle(line: number): number {
  return (line - 0.5) * CELL;
}

function centred({ row, column }: Square, parts: readonly string[]): string {
  return moved(middle(column), middle(row), parts);
}

function moved(x: number, y: number, parts: readonly string[]): string {
  return `<g transform="translate(${x} ${y})">${parts.join("\n")}</g>`;
}
