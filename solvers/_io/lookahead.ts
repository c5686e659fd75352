// The tokenizer's quick path. The scan kernel finds all the plain tokens of a window at once, and
// they are handed out from here. The cursor stays behind, until a place or a careful read needs it.
import {
  countTidyRows,
  isGap,
  NO_INTEGER,
  scanFlags,
  scanTokens,
  START_BITS,
  START_MASK,
  tokenEnd,
  type Tokens,
  WINDOW_BYTES,
} from "../_kernels/scan/mod.ts";
import { type Cursor, LF } from "./cursor.ts";
import type { Field } from "./field.ts";
import { RowPlaces } from "./row_places.ts";

/**
 * A column of a table: integers, or in a Float64Array decimals from 0 up. A fraction with too many
 * digits for a double is there as minus its rough value.
 */
export type Column = Int32Array | Float64Array;

/** So little text is taken for the window's end, and not for text that cannot be scanned. */
const TAIL_BYTES = 1024;
/** After a scan that stops this early, so many tokens are left to the careful path. */
const FEW_TOKENS = 32;

export class Lookahead implements Tokens {
  marks: Int32Array = new Int32Array(0);
  integers: Int32Array = new Int32Array(0);
  decimals: Float64Array = new Float64Array(0);
  /** Tokens from `next` up to `count` are still to be taken. */
  next = 0;
  count = 0;
  readonly rowPlaces: RowPlaces = new RowPlaces();
  readonly #cursor: Cursor;
  /** How many tokens the cursor has been moved past, and its line when they were scanned. */
  #passed = 0;
  #firstLine = 0;
  #pause: number;
  /** Rows of a table that were taken, and whose places are not noted yet. */
  readonly #unnoted = { token: 0, width: 0, from: 0, to: 0 };

  /** One that is not `enabled` never has a token. */
  constructor(cursor: Cursor, enabled: boolean) {
    this.#cursor = cursor;
    this.#pause = enabled ? 0 : Infinity;
  }

  /** Whether a token is ready. If not, the cursor is where the careful path must go on. */
  hasToken(): boolean {
    return this.next < this.count || this.#scan();
  }

  takeText(): string {
    const { bytes } = this.#cursor;
    const start = this.marks[this.next++] & START_MASK;
    return Reflect.apply(String.fromCharCode, null, bytes.subarray(start, tokenEnd(bytes, start)));
  }

  /** Takes the next token if it is a word of two symbols that exactly fills `flags`. */
  takeFlags(symbols: string, flags: Uint8Array): boolean {
    const { bytes } = this.#cursor;
    const start = this.marks[this.next] & START_MASK;
    const run = scanFlags(
      bytes,
      start,
      Math.min(flags.length, WINDOW_BYTES - start),
      symbols,
      flags,
      0,
    );
    if (run < flags.length || !isGap(bytes, start + run)) return false;
    this.next++;
    return true;
  }

  /** The value of a token that is a plain decimal or integer, or else NaN. */
  decimalAt(token: number): number {
    if (this.integers[token] !== NO_INTEGER) return this.integers[token];
    return this.decimals[token] >= 0 ? this.decimals[token] : NaN;
  }

  /** A copy of the text of so many of the tokens to come. */
  peekText(tokens: number): Uint8Array {
    const { bytes } = this.#cursor;
    const last = this.marks[this.next + tokens - 1] & START_MASK;
    return bytes.slice(this.marks[this.next] & START_MASK, tokenEnd(bytes, last));
  }

  /** As `copyIntegers` does, for decimals. */
  copyDecimals(
    token: number,
    width: number,
    { min, max }: Field,
    column: Float64Array,
    from: number,
    to: number,
  ): number {
    const { integers, decimals } = this;
    let row = from;
    for (; row < to; row++, token += width) {
      const value = integers[token] === NO_INTEGER ? decimals[token] : integers[token];
      const isRough = value < 0 && integers[token] === NO_INTEGER;
      if (isRough ? min > 0 || max < 1 : !(value >= min && value <= max)) break;
      column[row] = value;
    }
    return row;
  }

  /** Takes rows `from` to `to` of a table. Their places are noted only if that is ever needed. */
  takeRows(width: number, from: number, to: number): void {
    const rows = this.#unnoted;
    if (rows.from < rows.to) this.#noteRows();
    rows.token = this.next;
    rows.width = width;
    rows.from = from;
    rows.to = to;
    this.next += (to - from) * width;
  }

  /** Notes that the token read last, by either path, starts this row. */
  noteRow(row: number): void {
    this.catchUp();
    this.rowPlaces.note(row, this.#cursor.line, this.#cursor.tokenColumn);
  }

  /** Forgets the last table's places. */
  startTable(): void {
    this.#unnoted.to = 0;
    this.rowPlaces.reset();
  }

  /** Moves the cursor past the token taken last. */
  catchUp(): void {
    this.#noteRows();
    if (this.next > this.#passed) this.#moveTo(this.next - 1);
  }

  /** Leaves what comes next to the careful path. */
  giveUp(): void {
    this.catchUp();
    this.next = this.count = this.#passed = 0;
  }

  #scan(): boolean {
    this.giveUp();
    if (this.#pause-- > 0) return false;
    const cursor = this.#cursor;
    this.#scanWindow();
    if (this.count === 0 && cursor.unread < TAIL_BYTES && cursor.readMore()) this.#scanWindow();
    this.#pause = this.count < FEW_TOKENS && cursor.unread >= TAIL_BYTES ? FEW_TOKENS : 0;
    return this.count > 0;
  }

  #scanWindow(): void {
    const { bytes, at, unread, line } = this.#cursor;
    if (2 * this.marks.length < unread) {
      this.marks = new Int32Array(unread);
      this.integers = new Int32Array(unread);
      this.decimals = new Float64Array(unread);
    }
    this.#firstLine = line;
    this.count = scanTokens(bytes, at, at + unread, this);
  }

  #moveTo(token: number): void {
    const cursor = this.#cursor;
    const start = this.marks[token] & START_MASK;
    const line = this.#firstLine + (this.marks[token] >> START_BITS);
    if (line > cursor.line) cursor.lineStart = cursor.bytes.lastIndexOf(LF, start) + 1;
    cursor.line = line;
    cursor.tokenColumn = start - cursor.lineStart + 1;
    cursor.at = tokenEnd(cursor.bytes, start);
    this.#passed = token + 1;
  }

  #noteRows(): void {
    const { token, width, from, to } = this.#unnoted;
    this.#unnoted.to = 0;
    for (let row = from; row < to;) {
      const first = token + (row - from) * width;
      this.#moveTo(first);
      this.rowPlaces.note(row, this.#cursor.line, this.#cursor.tokenColumn);
      row += countTidyRows(this.#cursor.bytes, this, first, width, to - row);
    }
  }
}
