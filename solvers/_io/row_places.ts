/**
 * Where each row of a table starts, for faults that show only once it has all been read. Rows are
 * taken to start successive lines, so a tidy file costs no memory.
 */
export class RowPlaces {
  /** The row, line and column of row 0, and of each that is not at the start of the next line. */
  #exceptions: number[] = [];
  /** The line of row 0, going by the latest row. */
  #firstLine = NaN;

  reset(): void {
    this.#firstLine = NaN;
    if (this.#exceptions.length > 0) this.#exceptions = [];
  }

  note(row: number, line: number, column: number): void {
    if (line === this.#firstLine + row && column === 1) return;
    this.#exceptions.push(row, line, column);
    this.#firstLine = line - row;
  }

  placeOf(row: number): [line: number, column: number] {
    let at = this.#exceptions.length - 3;
    while (this.#exceptions[at] > row) at -= 3;
    const [earlier, line, column] = this.#exceptions.slice(at, at + 3);
    return [line + row - earlier, earlier === row ? column : 1];
  }
}
