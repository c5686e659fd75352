import { excerpt } from "../../solvers/_io/text.ts";
import { UserError } from "./command.ts";

/** Edits that turn one word into the other; swapping two neighbouring letters counts as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(
        rows[i - 1][j] + 1,
        row[j - 1] + 1,
        rows[i - 1][j - 1] + +(a[i - 1] !== b[j - 1]),
      );
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      if (isSwap) row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

function closest(word: string, known: readonly string[]): string | undefined {
  const typed = word.toLowerCase().slice(0, 40);
  const [nearest] = known.toSorted((a, b) => editDistance(typed, a) - editDistance(typed, b));
  if (editDistance(typed, nearest) <= Math.max(1, typed.length / 3)) return nearest;
  return typed.length < 3 ? undefined : known.find((name) => name.includes(typed));
}

/** Returns `word` if it is known, and otherwise fails with the likeliest meaning or the choices. */
export function requireKnown(kind: string, word: string, known: readonly string[]): string {
  if (known.includes(word)) return word;
  const guess = closest(word, known);
  const hint = guess ? `did you mean "${guess}"?` : `choose from ${known.join(", ")}`;
  throw new UserError(`unknown ${kind} "${excerpt(word)}"; ${hint}`);
}
