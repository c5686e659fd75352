/**
 * Where each row of a table starts, for faults that show only once it has all been read. Rows are
 * taken to start successive lines, so a tidy file costs no memory.
 */
export class RowPlaces {
  /** The line of row 0, going by the latest row. */
  firstLine = 0;
  #firstLineAtStart = 0;
  /** The row, line and column of each row that is not at the start of the line after the last. */
  #exceptions: number[] = [];

  reset(firstLine: number): void {
    this.firstLine = this.#firstLineAtStart = firstLine;
    if (this.#exceptions.length > 0) this.#exceptions = [];
  }

  note(row: number, line: number, column: number): void {
    if (line === this.firstLine + row && column === 1) return;
    this.#exceptions.push(row, line, column);
    this.firstLine = line - row;
  }

  placeOf(row: number): [line: number, column: number] {
    for (let at = this.#exceptions.length - 3; at >= 0; at -= 3) {
      const [earlier, line, column] = this.#exceptions.slice(at, at + 3);
      if (earlier <= row) return [line + row - earlier, earlier === row ? column : 1];
    }
    return [this.#firstLineAtStart + row, 1];
  }
}
