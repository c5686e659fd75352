import { Cursor } from "./cursor.ts";
import { compareDecimals, exactDecimal } from "./decimal.ts";
import { InputError } from "./errors.ts";
import type { Field } from "./field.ts";
import { RowPlaces } from "./row_places.ts";
import {
  ANYWHERE,
  atTokenEnd,
  scanDecimal,
  scanFlags,
  scanGap,
  scanInteger,
  scanIntegers,
  scanWord,
} from "./scan.ts";
import { type Bytes, toSource } from "./source.ts";
import { excerpt } from "./text.ts";
import { type Layout, Words } from "./words.ts";

export interface TokenizerOptions {
  readonly layout?: Layout;
  /** Enforce the contest's limits and all its promises, in place of the solver's ceilings. */
  readonly contest?: boolean;
}

export type Place = readonly [line: number, column: number];

const FIRST_STRETCH = 32;
const ANY_INTEGER = /^[+-]?\d+$/;
const PLAIN_INTEGER = /^(0|-?[1-9]\d*)$/;
const ANY_DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d{1,4})?$/i;
const PLAIN_DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;

/**
 * The one reader of every input and output. It checks each value against its {@link Field}, and
 * throws an {@link InputError} with the line and column. An `index` counts from 1, and only
 * serves to name the item in that error.
 */
export class Tokenizer {
  readonly contest: boolean;
  /** The case being read, for errors; 0 outside a file of several cases. */
  caseNumber = 0;
  readonly #layout: Layout;
  readonly #cursor: Cursor;
  readonly #words: Words;
  readonly #isExact: boolean;
  // A list is scanned as a table of one column.
  readonly #oneField: Field[] = [];
  readonly #oneColumn: Int32Array[] = [];
  readonly #rowPlaces: RowPlaces = new RowPlaces();

  constructor(input: Bytes, { layout = "lenient", contest = false }: TokenizerOptions = {}) {
    this.contest = contest;
    this.#layout = layout;
    this.#isExact = layout === "exact";
    this.#cursor = new Cursor(toSource(input));
    this.#words = new Words(this.#cursor, layout);
    if (layout !== "exact") this.#cursor.detectEncoding();
  }

  /** Reads an integer. Where the field has no upper limit, one past 2^53 comes back rounded. */
  integer(field: Field, index = 0): number {
    const value = scanInteger(this.#atToken(), field);
    return value >= 0 ? value : this.#carefulInteger(field, index);
  }

  /** Reads an integer of any size, exactly. */
  bigInteger(name: string): bigint {
    return BigInt(this.#integerText(name));
  }

  /** Reads a decimal exactly: as a number if it has at most 15 digits, or else as its text. */
  decimal(field: Field, index = 0): number | string {
    const value = this.#isExact ? -1 : scanDecimal(this.#atToken(), field);
    return value >= 0 ? value : this.#carefulDecimal(field, index);
  }

  /** Reads any token as text. */
  word(name: string): string {
    const word = scanWord(this.#atToken());
    if (word !== "") return word;
    this.#seek(name);
    return this.#words.take();
  }

  /** Fills `flags` from one token of exactly that length: 0 for `symbols[0]`, 1 for `symbols[1]`. */
  flags(name: string, symbols: string, flags: Uint8Array): void {
    const cursor = this.#atToken();
    const size = scanFlags(cursor, symbols.charCodeAt(0), symbols.charCodeAt(1), flags, 0);
    if (size === flags.length && atTokenEnd(cursor)) return;
    if (size === 0) this.#seek(name);
    const fault = this.#words.takeFlags(symbols, flags, size);
    if (fault) this.fail(`${name} must ${fault}`);
  }

  /** Reads one line of `count` 32-bit integers, into the start of `values` if that is given. */
  list(count: number, field: Field, values: Int32Array = new Int32Array(count)): Int32Array {
    this.#oneField[0] = field;
    this.#oneColumn[0] = values;
    this.#fill(count, this.#oneField, this.#oneColumn, false);
    this.endLine();
    return values;
  }

  /** Reads `count` lines of 32-bit integers as a column per field, into `columns` if given. */
  table(
    count: number,
    fields: readonly Field[],
    columns: readonly Int32Array[] = fields.map(() => new Int32Array(count)),
  ): readonly Int32Array[] {
    this.#rowPlaces.reset(this.#cursor.line + 1);
    this.#fill(count, fields, columns, true);
    return columns;
  }

  /** Marks where the statement ends a line. Only the exact layout insists on it. */
  endLine(): void {
    if (this.#isExact) this.#words.endLine(false);
  }

  /** Marks where the statement allows a line end or a space. */
  mayEndLine(): void {
    if (this.#isExact) this.#words.endLine(true);
  }

  /** Whether the next token starts with a digit. The exact layout must be at the start of a line. */
  atDigit(): boolean {
    return this.#words.seek() && /\d/.test(String.fromCodePoint(this.#words.peek()));
  }

  /** Whether no token is left. */
  atEnd(): boolean {
    return !this.#words.seek();
  }

  /** Fails if a token is left. */
  expectEnd(): void {
    this.caseNumber = 0;
    if (this.atEnd()) return;
    this.fail(`expected the end of the file, found "${excerpt(this.#words.take())}"`);
  }

  /** Reports a fault at the token read last. */
  fail(reason: string): never {
    throw this.#error(reason, this.#cursor.line, this.#cursor.tokenColumn);
  }

  /** Where the token read last starts, for a fault of its own that shows only later. */
  place(): Place {
    return [this.#cursor.line, this.#cursor.tokenColumn];
  }

  failAt(place: Place, reason: string): never {
    throw this.#error(reason, ...place);
  }

  /** Reports a fault at the start of a row, counted from 0, of the table read last. */
  failAtRow(row: number, reason: string): never {
    throw this.#error(reason, ...this.#rowPlaces.placeOf(row));
  }

  #fill(
    rows: number,
    fields: readonly Field[],
    columns: readonly Int32Array[],
    isTable: boolean,
  ): void {
    const cells = rows * fields.length;
    for (let cell = 0; cell < cells; cell++) {
      if (!this.#isExact) {
        const firstLine = isTable ? this.#rowPlaces.firstLine : ANYWHERE;
        // Short stretches first, so that V8 sees the scanner end before it optimises it.
        const end = Math.min(cells, 2 * cell + FIRST_STRETCH);
        cell = scanIntegers(this.#cursor, fields, columns, firstLine, cell, end);
        if (cell === cells) return;
      }
      this.#carefulCell(fields, columns, cell, isTable);
    }
  }

  #carefulCell(
    fields: readonly Field[],
    columns: readonly Int32Array[],
    cell: number,
    isTable: boolean,
  ): void {
    const column = cell % fields.length;
    const row = (cell - column) / fields.length | 0;
    const field = fields[column];
    const values = columns[column];
    values[row] = this.integer(field, row + 1);
    if (field.rising && row > 0 && values[row] <= values[row - 1]) {
      const name = nameOf(field, row + 1);
      this.fail(`${name} must be above the ${values[row - 1]} before it, found ${values[row]}`);
    }
    if (isTable && column === 0) {
      this.#rowPlaces.note(row, this.#cursor.line, this.#cursor.tokenColumn);
    }
    if (isTable && column === fields.length - 1) this.endLine();
  }

  /** The cursor, moved past whatever plain spacing comes before the next token. */
  #atToken(): Cursor {
    if (this.#isExact) this.#words.seek();
    else scanGap(this.#cursor);
    return this.#cursor;
  }

  #carefulInteger(field: Field, index: number): number {
    const name = nameOf(field, index);
    const text = this.#integerText(name);
    const value = Number(text) + 0;
    const max = this.contest ? field.max : field.ceiling;
    if (value < field.min || value > max) this.#failRange(name, field.min, max, text);
    return value;
  }

  #carefulDecimal(field: Field, index: number): number | string {
    const name = nameOf(field, index);
    const text = this.word(name);
    if (!(this.#isExact ? PLAIN_DECIMAL : ANY_DECIMAL).test(text)) {
      this.fail(`${name} must be a decimal number, found "${excerpt(text)}"`);
    }
    const value = Number(text);
    const versus = (limit: number): number =>
      value === limit && Number.isFinite(limit)
        ? compareDecimals(exactDecimal(text), exactDecimal(limit))
        : value - limit;
    if (!Number.isFinite(value) || versus(field.min) < 0 || versus(field.max) > 0) {
      this.#failRange(name, field.min, field.max, text);
    }
    return text.length <= 15 && !/e/i.test(text) ? value + 0 : text;
  }

  #integerText(name: string): string {
    const text = this.word(name);
    if ((this.#layout === "lenient" ? ANY_INTEGER : PLAIN_INTEGER).test(text)) return text;
    const rule = ANY_INTEGER.test(text) ? "have no needless sign or leading zero" : "be an integer";
    this.fail(`${name} must ${rule}, found "${excerpt(text)}"`);
  }

  #seek(name: string): void {
    if (!this.#words.seek()) this.fail(`expected ${name}, found the end of the file`);
  }

  #failRange(name: string, min: number, max: number, text: string): never {
    const range = max < Infinity
      ? `in ${min}..${max}`
      : min > -Infinity
      ? `at least ${min}`
      : "finite";
    this.fail(`${name} must be ${range}, found ${excerpt(text)}`);
  }

  #error(reason: string, line: number, column: number): InputError {
    const inCase = this.caseNumber > 0 ? ` (case ${this.caseNumber})` : "";
    return new InputError(reason + inCase, line, column);
  }
}

function nameOf(field: Field, index: number): string {
  return index === 0 ? field.name : `${field.name} of ${field.of || "item"} ${index}`;
}
