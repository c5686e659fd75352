import { cpus } from "node:os";
import { HISTORY_FORMAT, type Run } from "../../bench/history.ts";
import { VERSION } from "../cli/version.ts";

/** When, where and of what a measurement is made. */
export function describeRun(): Omit<Run, "results"> {
  return {
    format: HISTORY_FORMAT,
    date: new Date().toISOString(),
    version: VERSION,
    commit: checkoutCommit(),
    runtime: `Deno ${Deno.version.deno} ${Deno.build.target}`,
    cpu: `${cpus()[0]?.model.trim() || Deno.build.arch} × ${navigator.hardwareConcurrency}`,
  };
}

/** Known only when running from a git checkout. */
function checkoutCommit(): string | null {
  if (Deno.build.standalone || !import.meta.filename?.endsWith(".ts")) return null;
  try {
    const args = ["--git-dir", `${import.meta.dirname}/../../.git`, "rev-parse", "HEAD"];
    const { success, stdout } = new Deno.Command("git", { args }).outputSync();
    return success ? new TextDecoder().decode(stdout).trim() : null;
  } catch {
    return null;
  }
}
