import type { Subtask } from "../../_kit/problem.ts";
import type { StampRallyInstance } from "../format.ts";

const TRAPS = ["one-loop", "mixed", "slowest", "funnel", "fan", "random", "nested"];

function upTo(max: number, points: number): Subtask<StampRallyInstance> {
  return {
    points,
    bounds: [{ name: "N", max, of: ({ fromNorthbound }) => fromNorthbound.length }],
    size: max,
    shapes: TRAPS,
  };
}

export const subtasks: readonly Subtask<StampRallyInstance>[] = [
  upTo(16, 10),
  upTo(100, 75),
  { points: 15, bounds: [] },
];
