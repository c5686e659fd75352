import type { Bound, Subtask } from "../../_kit/problem.ts";
import { LIMITS, type ScarecrowsInstance } from "../format.ts";

const SLOW = ["random", "nested", "churn"];
const TRAPS = ["touching", "split-pair", "ties", "dearest", "one-too-many", "largest-cover"];

function upTo(
  { size, cover }: { size?: number; cover?: number },
  points: number,
  shapes: readonly string[],
): Subtask<ScarecrowsInstance> {
  const bounds: Bound<ScarecrowsInstance>[] = [];
  if (size) bounds.push({ name: "N", max: size, of: ({ costs }) => costs.length });
  if (cover) bounds.push({ name: "K", max: cover, of: (instance) => instance.cover });
  const confine = ([instance]: ScarecrowsInstance[]): ScarecrowsInstance[] => [
    { ...instance, cover: Math.min(instance.cover, cover ?? Infinity) },
  ];
  return { points, bounds, size: size ?? LIMITS.scarecrows.max, confine, shapes };
}

export const subtasks: readonly Subtask<ScarecrowsInstance>[] = [
  upTo({ cover: 1 }, 4, ["needles", "random"]),
  upTo({ cover: 2 }, 6, ["buried-split", "nested"]),
  upTo({ size: 500, cover: 300 }, 11, [...TRAPS, ...SLOW]),
  upTo({ size: 6000 }, 27, ["ties", "dearest", "one-too-many", ...SLOW]),
  upTo({ size: 75_000 }, 19, SLOW),
  { points: 33, bounds: [] },
];
