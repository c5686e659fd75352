import { InputError } from "./errors.ts";

const FIRST_CHUNK_BYTES = 1 << 10;
const LARGEST_CHUNK_BYTES = 1 << 20;
/** Ten digits and a separator. */
const INTEGER_BYTES = 11;

/**
 * The one buffered writer. It holds its text until asked, so that input which turns out to be bad
 * halfway leaves nothing on standard output.
 */
export class Writer {
  readonly #full: Uint8Array[] = [];
  #chunk: Uint8Array = new Uint8Array(FIRST_CHUNK_BYTES);
  #size = 0;

  /** Writes text as it is. */
  text(text: string): void {
    this.#reserve(3 * text.length);
    const chunk = this.#chunk;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code >= 0x80) {
        const rest = chunk.subarray(this.#size);
        this.#size += new TextEncoder().encodeInto(text.slice(i), rest).written;
        return;
      }
      chunk[this.#size++] = code;
    }
  }

  /** Writes a line of numbers. */
  line(...values: (number | bigint)[]): void {
    this.list(values);
  }

  /** Writes a line of numbers that may be long. */
  list(values: ArrayLike<number | bigint>): void {
    if (values.length === 0) this.text("\n");
    for (let i = 0; i < values.length; i++) this.#number(values[i], i === values.length - 1);
  }

  /** Writes columns side by side, a line for each row. The names are for the error if they differ. */
  table(named: Readonly<Record<string, ArrayLike<number>>>): void {
    const columns = Object.values(named);
    const rows = columns[0].length;
    for (const [name, column] of Object.entries(named)) requireLength(name, column, rows);
    for (let row = 0; row < rows; row++) {
      for (let i = 0; i < columns.length; i++) {
        this.#number(columns[i][row], i === columns.length - 1);
      }
    }
  }

  /** All that has been written, in order. */
  chunks(): Uint8Array[] {
    return [...this.#full, this.#chunk.subarray(0, this.#size)];
  }

  toString(): string {
    // No character is split between chunks.
    const decoder = new TextDecoder();
    return this.chunks().map((chunk) => decoder.decode(chunk)).join("");
  }

  #number(value: number | bigint, endsLine: boolean): void {
    if (typeof value === "number" && value >= 0 && value <= 0x7fffffff && (value | 0) === value) {
      this.#reserve(INTEGER_BYTES);
      this.#size = writeDigits(this.#chunk, this.#size, value | 0, endsLine ? 10 : 32);
    } else this.text(spell(value) + (endsLine ? "\n" : " "));
  }

  #reserve(bytes: number): void {
    if (this.#size + bytes <= this.#chunk.length) return;
    this.#full.push(this.#chunk.subarray(0, this.#size));
    const doubled = Math.min(2 * this.#chunk.length, LARGEST_CHUNK_BYTES);
    this.#chunk = new Uint8Array(Math.max(bytes, doubled));
    this.#size = 0;
  }
}

/** Writes a number's digits and a separator at `start`, and returns where they end. */
function writeDigits(chunk: Uint8Array, start: number, value: number, separator: number): number {
  let at = start + 1;
  for (let rest = value; rest >= 10; rest = rest / 10 | 0) at++;
  const end = at + 1;
  chunk[at] = separator;
  do {
    const rest = value / 10 | 0;
    chunk[--at] = 48 + value - rest * 10;
    value = rest;
  } while (at > start);
  return end;
}

/** Untyped callers can pass anything. What is no number becomes one token that no reader takes. */
function spell(value: unknown): string {
  return typeof value === "number" || typeof value === "bigint"
    ? String(value)
    : `<${typeof value}>`;
}

/** Refuses a typed instance with a list that does not fit its other parts. */
export function requireLength(name: string, values: ArrayLike<unknown>, length: number): void {
  if (values.length === length) return;
  throw new InputError(`${name} must have length ${length}, found ${values.length}`);
}
