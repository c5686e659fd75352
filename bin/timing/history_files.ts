import { CHART_START, drawHistory } from "../../bench/chart.ts";
import { appendix, isHistory, parseHistory, type Run } from "../../bench/history.ts";
import { UserError } from "../cli/command.ts";
import { exists, onFile, requireWritable, saveFile } from "../cli/files.ts";
import { note } from "../cli/terminal.ts";

function readText(path: string): string {
  if (!exists(path)) return "";
  return onFile("read", path, () => {
    const { isFile, isDirectory } = Deno.statSync(path);
    if (!isFile && !isDirectory) throw new UserError(`${path} is not a regular file`);
    return Deno.readTextFileSync(path);
  });
}

/** A history's runs; none if there is no file yet. Lines that are passed over are noted. */
export function loadHistory(path: string): readonly Run[] {
  const text = readText(path);
  if (!isHistory(text)) throw new UserError(`${path} is not a benchmark history`);
  const { runs, skipped } = parseHistory(text);
  for (const reason of skipped) note(`${path}: ${reason}, and is passed over`);
  return runs;
}

/** Only ever appends, so that a run killed at any moment loses nothing earlier. */
export function appendRun(path: string, run: Run): void {
  const line = appendix(readText(path), run);
  onFile("write", path, () => Deno.writeTextFileSync(path, line, { append: true }));
}

/** Fails now if the chart could not be saved, and returns what saves it. */
export function chartSaver(path: string, force: boolean): (runs: readonly Run[]) => void {
  const overwrite = force || readText(path).startsWith(CHART_START);
  requireWritable(path, overwrite);
  return (runs) => saveFile(path, drawHistory(runs), overwrite);
}
