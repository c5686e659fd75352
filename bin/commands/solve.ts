import type { Bytes } from "../../solvers/_io/source.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import { answerFile, type SearchControls, type Solver } from "../../solvers/_kit/solver.ts";
import { loadProblem, loadSolver } from "../../solvers/mod.ts";
import { requireAtMostOne } from "../cli/arguments.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { openInput, reading } from "../cli/files.ts";
import { print, showProgress } from "../cli/terminal.ts";

export async function run(call: Call): Promise<number> {
  const [id, path] = call.operands;
  requireAtMostOne(call, ["explain", "json"]);
  requireAtMostOne(call, ["time", "work"]);
  const solver = await loadSolver(id);
  const options = searchOptions(call);
  const sample = await sampleInput(call);
  using file = sample === undefined ? openInput(path) : undefined;
  await reading(file?.name ?? "sample", async () => {
    const input = new Tokenizer(file?.source ?? sample!);
    const searcher = interruptible(solver);
    if (!["explain", "json", "svg"].some(call.has)) {
      return print(await answerFile(searcher, input, options));
    }
    const { printPlans } = await import("./solve_plans.ts");
    await printPlans(call, await loadProblem(id), searcher, input, options);
  });
  return EXIT.success;
}

function searchOptions(call: Call): SearchControls {
  return {
    seconds: call.positive("time"),
    work: call.integer("work", 1),
    seed: call.integer("seed"),
    onProgress: showProgress,
  };
}

async function sampleInput(call: Call): Promise<Bytes | undefined> {
  if (!call.has("sample")) return undefined;
  const [id, path] = call.operands;
  if (path !== undefined) throw new UserError("give FILE or --sample, not both");
  const { samples } = await loadProblem(id);
  return samples[call.integer("sample", 1, samples.length)! - 1].input;
}

/** Lets Ctrl-C end a search with its best so far. While input is read, it still ends the program. */
function interruptible(solver: Solver): Solver {
  if ("solve" in solver) return solver;
  return {
    ...solver,
    async search(cases, options): Promise<unknown[]> {
      const interruption = new AbortController();
      const interrupt = (): void => interruption.abort();
      Deno.addSignalListener("SIGINT", interrupt);
      try {
        return await solver.search(cases, { ...options, signal: interruption.signal });
      } finally {
        Deno.removeSignalListener("SIGINT", interrupt);
      }
    },
  };
}
