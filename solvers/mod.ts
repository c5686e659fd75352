// The registry. Imports are literal, so that a bundle or a compiled binary holds every problem, and
// lazy, so that a run loads only the one it needs.
import type { Problem } from "./_kit/problem.ts";
import type { Solver } from "./_kit/solver.ts";

type Entry = readonly [
  solver: () => Promise<{ solver: Solver }>,
  problem: () => Promise<{ problem: Problem }>,
];

// deno-fmt-ignore
const REGISTRY: Readonly<Record<string, Entry>> = {
  "hiring": [() => import("./hiring/solve.ts"), () => import("./hiring/mod.ts")],
  "io-bot": [() => import("./io-bot/solve.ts"), () => import("./io-bot/mod.ts")],
  "stamp-rally": [() => import("./stamp-rally/solve.ts"), () => import("./stamp-rally/mod.ts")],
  "spy-network": [() => import("./spy-network/solve.ts"), () => import("./spy-network/mod.ts")],
  "knight-swords": [() => import("./knight-swords/solve.ts"), () => import("./knight-swords/mod.ts")],
  "clairvoyant": [() => import("./clairvoyant/solve.ts"), () => import("./clairvoyant/mod.ts")],
  "chess-showdown": [() => import("./chess-showdown/solve.ts"), () => import("./chess-showdown/mod.ts")],
  "contest-sites": [() => import("./contest-sites/solve.ts"), () => import("./contest-sites/mod.ts")],
  "scarecrows": [() => import("./scarecrows/solve.ts"), () => import("./scarecrows/mod.ts")],
  "warehouses": [() => import("./warehouses/solve.ts"), () => import("./warehouses/mod.ts")],
  "sightseeing": [() => import("./sightseeing/solve.ts"), () => import("./sightseeing/mod.ts")],
  "flights": [() => import("./flights/solve.ts"), () => import("./flights/mod.ts")],
};

export const PROBLEM_IDS: readonly string[] = Object.keys(REGISTRY);

/** Loads only what reads, solves and writes. `id` must be one of {@link PROBLEM_IDS}. */
export async function loadSolver(id: string): Promise<Solver> {
  return (await REGISTRY[id][0]()).solver;
}

/** Loads a problem's whole kit. `id` must be one of {@link PROBLEM_IDS}. */
export async function loadProblem(id: string): Promise<Problem> {
  return (await REGISTRY[id][1]()).problem;
}
