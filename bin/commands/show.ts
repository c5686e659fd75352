import type { Field } from "../../solvers/_io/field.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { type Call, EXIT } from "../cli/command.ts";
import { columns, wrap } from "../cli/layout.ts";
import { printLines, styled } from "../cli/terminal.ts";

export async function run(call: Call): Promise<number> {
  const problem = await loadProblem(call.operands[0]);
  const { seconds, megabytes, ours } = problem.resources;
  const [sample] = problem.samples;
  printLines([
    `${styled("bold", problem.title)} (${problem.id}), from ${problem.source}`,
    "",
    ...wrap(problem.summary),
    ...section("Input", wrap(problem.input, "  ")),
    ...section("Output", wrap(problem.output, "  ")),
    ...section("Limits", [
      ...indented(columns(problem.limits.map(limitRow))),
      ...bullets(problem.promises),
      `  - ${seconds} s and ${megabytes} MB${
        ours ? " (our choice: the contest's are unknown)" : ""
      }.`,
    ]),
    ...section("Method", wrap(problem.method, "  ")),
    ...section("Rulings", bullets(problem.rulings)),
    ...section(
      `Sample input (1 of ${problem.samples.length})`,
      block(sample.input),
    ),
    ...section("Sample output", block(sample.output)),
  ]);
  return EXIT.success;
}

function limitRow({ name, meaning, min, max, ceiling, upTo }: Field): string[] {
  const range = !upTo && max === Infinity
    ? `${min} ≤ ${name}`
    : `${min} ≤ ${name} ≤ ${upTo || max}`;
  return [range, meaning + (ceiling > max ? `; solve takes up to ${ceiling}` : "")];
}

function section(heading: string, lines: readonly string[]): string[] {
  return lines.length === 0 ? [] : ["", styled("bold", heading), ...lines];
}

function bullets(items: readonly string[]): string[] {
  return items.flatMap((item) => wrap(item, "  - "));
}

function block(text: string): string[] {
  return indented(text.trimEnd().split("\n"));
}

function indented(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}
