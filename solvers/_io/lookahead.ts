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

/** A column of a table: integers, or in a plain array decimals, each a number or if long its text. */
export type Column = Int32Array | (number | string)[];

/** So little text is taken for the window's end, and not for text that cannot be scanned. */
const TAIL_BYTES = 1024;
/** After a scan that stops this early, so many tokens are left to the careful path. */
const FEW_TOKENS = 32;
/** A plain decimal in 0..1 with too many digits for the scan kernel. */
const LONG_FRACTION = /(?:0\.\d{15,}|1\.0{15,})(?=\s)/y;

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
  /** The window from its first token on, once a long decimal has been met in it. */
  #text = "";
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
    return this.integers[token] === NO_INTEGER ? this.decimals[token] : this.integers[token];
  }

  /** As `copyIntegers` does, for decimals. */
  copyDecimals(
    token: number,
    width: number,
    { min, max }: Field,
    column: (number | string)[],
    from: number,
    to: number,
  ): number {
    let row = from;
    for (; row < to; row++, token += width) {
      const value = this.decimalAt(token);
      if (value >= min && value <= max) column[row] = value;
      else if (min > 0 || max < 1 || (column[row] = this.#longFractionAt(token)) === "") break;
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

  /** The token if it is a long fraction, or else nothing. */
  #longFractionAt(token: number): string {
    const first = this.marks[0] & START_MASK;
    this.#text ||= new TextDecoder().decode(this.#cursor.bytes.subarray(first));
    const start = LONG_FRACTION.lastIndex = (this.marks[token] & START_MASK) - first;
    return LONG_FRACTION.test(this.#text) ? this.#text.slice(start, LONG_FRACTION.lastIndex) : "";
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
    this.#text = "";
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
