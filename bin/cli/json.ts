import { Writer } from "../../solvers/_io/writer.ts";
import { LazyList } from "../../solvers/_kit/lazy_list.ts";

/** Few enough that the items and their text are garbage before the next collection. */
const ITEMS_AT_ONCE = 256;

function bigIntAsText(_key: string, value: unknown): unknown {
  return typeof value === "bigint" ? String(value) : value;
}

function plainJson(value: unknown): string {
  try {
    // A replacer would make a long plan several times slower, and few values hold a bigint.
    return JSON.stringify(value);
  } catch {
    return JSON.stringify(value, bigIntAsText);
  }
}

/** JSON escapes the low control characters itself, but not these, which terminals obey too. */
export function stringify(value: unknown): string {
  return plainJson(value).replace(
    /[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Writes JSON piece by piece, since a plan can be longer than a string may be. */
export function writeJson(output: Writer, value: unknown): void {
  if (Array.isArray(value) || value instanceof LazyList) {
    output.text("[");
    for (let start = 0; start < value.length; start += ITEMS_AT_ONCE) {
      const items = stringify(value.slice(start, start + ITEMS_AT_ONCE)).slice(1, -1);
      output.text(start === 0 ? items : `,${items}`);
    }
    output.text("]");
  } else if (typeof value === "object" && value !== null) {
    output.text("{");
    Object.entries(value).filter(([, part]) => part !== undefined).forEach(([key, part], index) => {
      output.text(`${index === 0 ? "" : ","}${stringify(key)}:`);
      writeJson(output, part);
    });
    output.text("}");
  } else output.text(stringify(value));
}

/** One line of JSON. A bigint becomes a string of digits, which no parser rounds. */
export function jsonLine(value: unknown): Writer {
  const output = new Writer();
  writeJson(output, value);
  output.text("\n");
  return output;
}
