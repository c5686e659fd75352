import type { Subtask } from "../../_kit/problem.ts";
import type { HiringInstance } from "../format.ts";

const FEW = 5000;

export const subtasks: readonly Subtask<HiringInstance>[] = [
  {
    points: 50,
    bounds: [{ name: "N", max: FEW, of: ({ salaries }) => salaries.length }],
    remark: "the statement has lost this bound, so it is our own choice",
    size: FEW,
    shapes: ["hair-over", "near-tie", "near-tie-reversed", "random", "everyone", "churn"],
  },
  { points: 50, bounds: [] },
];
