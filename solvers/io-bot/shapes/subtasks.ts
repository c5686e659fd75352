import type { Subtask } from "../../_kit/problem.ts";
import { type IoBotInstance, LARGE_CASES } from "../format.ts";

const [LARGE, SMALL] = [5000, 100];

function ballsIn({ stations }: IoBotInstance): number {
  return stations.length;
}

/** A shape's balls are shuffled, so the first few are a fair sample of them. */
function withFewLargeCases(cases: IoBotInstance[]): IoBotInstance[] {
  const firstFew = (values: ArrayLike<number>): number[] => Array.from(values).slice(0, SMALL);
  let large = 0;
  return cases.map((instance) =>
    ballsIn(instance) <= SMALL || ++large <= LARGE_CASES.most
      ? instance
      : { ...instance, stations: firstFew(instance.stations), shapes: firstFew(instance.shapes) }
  );
}

export const subtasks: readonly Subtask<IoBotInstance>[] = [
  {
    points: 11,
    bounds: [
      { name: "N", max: LARGE, of: ballsIn },
      { name: "N", max: SMALL, exceptions: LARGE_CASES.most, of: ballsIn },
    ],
    size: LARGE,
    confine: withFewLargeCases,
    shapes: ["far-partners", "close-call", "dearest", "largest-file", "all-long-blocks"],
  },
  { points: 20, bounds: [] },
];
