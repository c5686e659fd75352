import { field } from "../_io/field.ts";
import type { Tokenizer } from "../_io/tokenizer.ts";
import type { Writer } from "../_io/writer.ts";

/**
 * The candidates of the hiring problem, numbered from 1, and the money to hire them with.
 *
 * @example
 * ```ts
 * import { type HiringInstance, solveHiring } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance: HiringInstance = { budget: 4, salaries: [1, 1, 1], qualifications: [2, 3, 3] };
 * assertEquals(solveHiring(instance).count, 3);
 * ```
 */
export interface HiringInstance {
  /** W: the most that the team may cost. */
  readonly budget: number;
  /** S: the least that each candidate will work for. */
  readonly salaries: ArrayLike<number>;
  /** Q: each candidate's qualification, to which pay must be proportional. */
  readonly qualifications: ArrayLike<number>;
}

/** The numbers of the candidates hired. */
export type Team = Int32Array;

export const LIMITS = {
  candidates: field("N", 1, 500_000, { meaning: "candidates", ceiling: 5_000_000 }),
  budget: field("W", 1, 10_000_000_000, { meaning: "the budget" }),
  salary: field("S", 1, 20_000, { meaning: "a least salary", of: "candidate" }),
  qualification: field("Q", 1, 20_000, { meaning: "a qualification", of: "candidate" }),
} as const;

export function read(input: Tokenizer): HiringInstance[] {
  const candidates = input.integer(LIMITS.candidates);
  const budget = input.integer(LIMITS.budget);
  input.endLine();
  const [salaries, qualifications] = input.table(candidates, [LIMITS.salary, LIMITS.qualification]);
  return [{ budget, salaries, qualifications }];
}

export function write(output: Writer, [instance]: readonly HiringInstance[]): void {
  const { budget, salaries, qualifications } = instance;
  output.line(salaries.length, budget);
  output.table({ salaries, qualifications });
}

export function writeAnswer(output: Writer, team: Team): void {
  output.line(team.length);
  output.table({ team });
}
