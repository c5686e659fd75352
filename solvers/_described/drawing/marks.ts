// Letters that a grid or a string must have exactly once, such as a maze's start and its goal.
// Chance keeps such a promise only in tiny inputs, so it is learnt from those, and then kept by hand.
import type { Random } from "../../_algorithms/random.ts";
import type { Entry, Tape } from "../tape.ts";

/** The marks of each field that has any. */
export type Marks = ReadonlyMap<string, readonly bigint[]>;

const MOST_TRIES = 200;
/** So many grids in a row hardly have a letter once each by chance. */
const PROOF = 16;

/** The places of the rows of each grid: letters of one field, with nothing between them. */
function gridsIn(tape: Tape): number[][] {
  const grids: number[][] = [];
  tape.forEach(({ request: { kind, key, max, symbols, distinct, sorted } }, at) => {
    if (kind !== "list" || !symbols || distinct || sorted) return;
    const before = tape[at - 1]?.request;
    if (before?.key === key && before.max === max && grids.at(-1)?.at(-1) === at - 1) {
      grids.at(-1)!.push(at);
    } else grids.push([at]);
  });
  return grids;
}

function comesOnce(cells: readonly bigint[], letter: bigint): boolean {
  return cells.includes(letter) && cells.indexOf(letter) === cells.lastIndexOf(letter);
}

/** `sample` tries to make a tiny input. */
export function marksIn(sample: () => Tape | undefined): Marks {
  const fields = new Map<string, { marks: bigint[]; grids: number }>();
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const tape = sample();
    if (!tape) continue;
    for (const rows of gridsIn(tape)) {
      const { key } = tape[rows[0]].request;
      const cells = rows.flatMap((at) => tape[at].values);
      const { marks, grids } = fields.get(key) ?? { marks: [...new Set(cells)], grids: 0 };
      fields.set(key, { marks: marks.filter((mark) => comesOnce(cells, mark)), grids: grids + 1 });
    }
    if (fields.values().every(({ marks, grids }) => marks.length === 0 || grids >= PROOF)) break;
  }
  const proven = [...fields].filter(([, { marks, grids }]) => marks.length > 0 && grids >= PROOF);
  return new Map(proven.map(([key, { marks }]) => [key, marks]));
}

/** Gives every grid each of its marks once, where it has room. Tells whether any changed. */
export function placeMarks(entries: Entry[], marksOf: Marks, random: Random): boolean {
  let hasChanged = false;
  for (const rows of marksOf.size > 0 ? gridsIn(entries) : []) {
    const { key, symbols, max } = entries[rows[0]].request;
    const marks = marksOf.get(key)?.filter((mark) => mark <= max) ?? [];
    const others = symbols!.map((_, at) => BigInt(at)).filter((letter) => !marks.includes(letter));
    const drawn = rows.flatMap((at) => entries[at].values);
    if (drawn.length < marks.length || others.length === 0) continue;
    if (marks.every((mark) => comesOnce(drawn, mark))) continue;

    const filler = random.pick(others);
    const cells = drawn.map((letter) => marks.includes(letter) ? filler : letter);
    const places = random.distinct(marks.length, 0, cells.length - 1);
    // Opposite corners make the longest ways.
    if (places.length === 2 && random.chance(0.3)) places.splice(0, 2, 0, cells.length - 1);
    places.forEach((place, index) => cells[place] = marks[index]);
    let start = 0;
    for (const at of rows) {
      const { request } = entries[at];
      entries[at] = { request, values: cells.slice(start, start += request.count) };
    }
    hasChanged = true;
  }
  return hasChanged;
}
