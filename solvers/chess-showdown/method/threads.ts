// Runs a schedule's stints: on this thread at first, and then on a Worker for each core.
import type { SearchControls } from "../../_kit/solver.ts";
import type { ChessShowdownInstance, Placement } from "../format.ts";
import { type Runner, Schedule } from "./schedule.ts";
import { type Outcome, stintRunner } from "./stint.ts";

/** A search that ends this soon is not worth a Worker's start-up. */
const SOLO_MILLISECONDS = 60;
/** How often timers, signals and the end of the budget get attention. */
const ATTENTION_MILLISECONDS = 40;

export async function search(
  cases: readonly ChessShowdownInstance[],
  controls: SearchControls,
): Promise<Placement[]> {
  requireValid(controls);
  const schedule = new Schedule(cases, controls);
  const threads = controls.threads ?? globalThis.navigator?.hardwareConcurrency ?? 1;
  await schedule.feed(thisThread(), SOLO_MILLISECONDS);
  const workers = Math.min(threads, schedule.demand);
  if (workers > 1) {
    const faults = await Promise.all(Array.from({ length: workers }, () => feedWorker(schedule)));
    if (!faults.includes(undefined)) {
      controls.onWarning?.(`searching on one thread, since the Workers failed: ${faults[0]}`);
    }
  }
  // Anything is left only if there were no Workers, or they failed.
  await schedule.feed(thisThread());
  return schedule.placements();
}

function requireValid({ seconds, work, seed, threads }: SearchControls): void {
  const demand = (name: string, value: unknown, isValid: boolean, what: string): void => {
    if (value === undefined || isValid) return;
    throw new RangeError(`${name} must be ${what}, found ${String(value)}`);
  };
  demand("seconds", seconds, Number.isFinite(seconds) && seconds! > 0, "a positive number");
  demand("work", work, Number.isSafeInteger(work) && work! > 0, "a positive integer");
  demand("threads", threads, Number.isSafeInteger(threads) && threads! > 0, "a positive integer");
  demand("seed", seed, Number.isSafeInteger(seed), "an integer");
}

function thisThread(): Runner {
  const runStint = stintRunner();
  let yieldedAt = performance.now();
  return async (stint) => {
    const outcome = runStint(stint);
    if (performance.now() - yieldedAt >= ATTENTION_MILLISECONDS) {
      await new Promise((resolve) => setTimeout(resolve));
      yieldedAt = performance.now();
    }
    return outcome;
  };
}

/** Keeps a new Worker busy for as long as there are stints. Returns why it failed, if it did. */
async function feedWorker(schedule: Schedule): Promise<string | undefined> {
  let worker: Worker;
  try {
    worker = new Worker(workerUrl(), { type: "module" });
  } catch (error) {
    return (error as Error).message;
  }
  let fault: string | undefined;
  let settle: (outcome?: Outcome) => void;
  worker.onmessage = ({ data }) => settle(data);
  worker.onerror = (event) => {
    event.preventDefault();
    fault = String(event.message);
    settle();
  };
  const watch = setInterval(() => schedule.isCutShort && settle(), ATTENTION_MILLISECONDS);
  try {
    await schedule.feed((stint) =>
      new Promise((resolve) => {
        settle = resolve;
        worker.postMessage(stint);
      })
    );
  } finally {
    clearInterval(watch);
    worker.terminate();
  }
  return fault;
}

/** A build puts the bundled worker beside the other bundles. */
function workerUrl(): URL {
  const file = import.meta.url.endsWith(".ts") ? "./worker.ts" : "./chess-showdown.worker.js";
  return new URL(file, import.meta.url);
}
