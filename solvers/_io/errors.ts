/**
 * Input that cannot be used. The message names the place, the field, what was expected and what
 * was found.
 *
 * @example
 * ```ts
 * import { InputError, solve } from "@optima/toolkit";
 * import { assertEquals, assertRejects } from "@std/assert";
 *
 * const error = await assertRejects(() => solve("hiring", "1 100\n5 0\n"), InputError);
 * assertEquals(error.message, "2:3: Q of candidate 1 must be in 1..20000, found 0");
 * assertEquals([error.line, error.column], [2, 3]);
 * ```
 */
export class InputError extends Error {
  /** Always `"InputError"`. */
  override readonly name: string = "InputError";
  /** The message without the place. */
  readonly reason: string;
  /** The line, from 1. Undefined where the input was not text. */
  readonly line: number | undefined;
  /** The column in characters, from 1. Undefined where the input was not text. */
  readonly column: number | undefined;

  /** Puts the place, where there is one, before the reason. */
  constructor(reason: string, line?: number, column?: number) {
    super(line === undefined ? reason : `${line}:${column}: ${reason}`);
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}
