// Turns a source file or a command into a program that is ready to run.
import type { About } from "../../solvers/_kit/problem.ts";
import { type Call, UserError } from "../cli/command.ts";
import { LANGUAGES } from "./languages.ts";
import { type Limits, limitsOf } from "./limits.ts";
import { type Run, runProgram } from "./runner.ts";

/** Disposing of it removes what was built. */
export interface ReadyProgram extends Disposable {
  /** Runs it once within its limits. `signal` ends the run early. */
  run(input: Uint8Array, signal?: AbortSignal): Promise<Run>;
}

export interface BuildOptions {
  /** Whether to build with sanitizers. */
  readonly debug?: boolean;
  /** Ends the build early; every run is then aborted. */
  readonly signal?: AbortSignal;
}

/** The program that a call names, as SOURCE or after `--`, under the limits of `limitsOf`. */
export function programOf(call: Call, problem: About, signal?: AbortSignal): Promise<ReadyProgram> {
  const limits = limitsOf(call, problem);
  return call.source === undefined
    ? Promise.resolve(commandProgram(call.program, limits))
    : sourceProgram(call.source, limits, { debug: call.has("debug"), signal });
}

function commandProgram(command: readonly string[], limits: Limits): ReadyProgram {
  return {
    run: (input, signal) => runProgram(command, [input], { ...limits, signal }),
    [Symbol.dispose]: () => {},
  };
}

/** Compiles a source file, if it needs that. Throws a `UserError` if it cannot be done. */
export async function sourceProgram(
  source: string,
  limits: Limits,
  { signal }: BuildOptions = {},
): Promise<ReadyProgram> {
  const language = LANGUAGES.find(({ endings }) => endings.some((end) => source.endsWith(end)));
  if (!language) return commandProgram([source], limits);
  const folder = Deno.makeTempDirSync({ prefix: "optima-" });
  const dispose = (): void => Deno.removeSync(folder, { recursive: true });
  const job = { tool: language.tools[0], source, output: `${folder}/program` };
  const built = language.build &&
    await runProgram(language.build(job), [], { seconds: 60, signal });
  if (built?.exitCode) {
    dispose();
    throw new UserError(`${source} does not compile: ${built.stderr}`);
  }
  return {
    ...commandProgram(language.run?.(job) ?? [job.output], limits),
    [Symbol.dispose]: dispose,
  };
}
