// The results of `bench --against`, for a reader.
import { wrap } from "../cli/layout.ts";
import { printLines, printTable } from "../cli/terminal.ts";
import {
  geometricMean,
  LEAST_KILOBYTES_TO_COUNT,
  LEAST_MS_FOR_THE_MEAN,
  meanOfInputs,
  meanOfProblems,
  type Race,
  type Standing,
} from "./standings.ts";

export function printRaces(races: readonly Race[]): void {
  const headings = (unit: string): string[] =>
    ["OURS", "START-UP", "THEIRS"].map((side) => `${side} ${unit}`);
  printTable(
    ["INPUT", ...headings("MS"), "RATIO", ...headings("MB")],
    races.map(({ name, ours, startUp, theirs, ratio, contrived }) => [
      contrived ? `${name} *` : name,
      ...[ours, startUp, theirs].map(({ milliseconds }) => milliseconds.toFixed(1)),
      ratio?.toFixed(2) ?? "failed",
      ...[ours, startUp, theirs].map(({ megabytes }) => megabytes?.toFixed(0) ?? "-"),
    ]),
    "lrrrrrrr",
  );
  const hasContrived = races.some(({ contrived }) => contrived);
  printLines([
    "",
    "RATIO is (ours − start-up) / theirs, where start-up is that of an empty Deno program.",
    ...(hasContrived ? ["* Made to be slow for our own method, and in no mean."] : []),
    `Geometric mean where theirs takes over ${LEAST_MS_FOR_THE_MEAN} ms: ${
      meanOfInputs(races)?.toFixed(2) ?? "none does"
    }`,
    "",
  ]);
}

export function printStandings(standings: readonly Standing[]): void {
  printTable(
    ["PROBLEM", "RATIO", "OURS MS", "THEIRS MS", "OURS MB", "THEIRS MB", "COUNTED"],
    standings.map(({ id, ratio, ours, theirs, counted }) => [
      id,
      ratio?.toFixed(2) ?? "-",
      ...[ours, theirs].map(({ milliseconds }) => milliseconds.toFixed(1)),
      ...[ours, theirs].map(({ megabytes }) => megabytes?.toFixed(0) ?? "-"),
      counted ? "yes" : "no",
    ]),
    "lrrrrr",
  );
  const counted = standings.filter(({ counted }) => counted);
  const whole = geometricMean(
    counted.map(({ ours, theirs }) => ours.milliseconds / theirs.milliseconds),
  );
  printLines([
    "",
    ...wrap(
      "Times are geometric means of whole processes, and memory is the highest peak. A problem " +
        `counts if one of its inputs has ${LEAST_KILOBYTES_TO_COUNT} KB or more.`,
    ),
    `Geometric mean of the ${counted.length} counted, each weighing the same: ${
      meanOfProblems(standings)?.toFixed(2) ?? "-"
    }, and ${whole?.toFixed(2) ?? "-"} with the start-up left in`,
  ]);
}
