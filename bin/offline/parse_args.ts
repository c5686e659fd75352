// Stands in for @std/cli's parseArgs, where JSR is out of reach. It covers what we pass it: long
// flags that are all declared, and operands that stay strings.

interface ParseOptions {
  boolean: string[];
  string: string[];
  /** The string flags whose every value is kept, in an array. */
  collect?: string[];
  "--": true;
}

interface Args {
  [flag: string]: unknown;
  _: (string | number)[];
  "--": string[];
}

/** Sorts command-line words into flags, operands (`_`) and what follows `--`. */
export function parseArgs(args: readonly string[], options: ParseOptions): Args {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const parsed: Args = { _: [], "--": args.slice(end + 1) };
  for (const name of options.boolean) parsed[name] = false;
  for (const name of options.collect ?? []) parsed[name] = [];
  for (let at = 0; at < end; at++) {
    if (!args[at].startsWith("--")) {
      parsed._.push(args[at]);
      continue;
    }
    const [name, ...pieces] = args[at].slice(2).split("=");
    const isSwitch = options.boolean.includes(name);
    const next = at + 1 < end ? args[at + 1] : "";
    let value = pieces.join("=");
    const takesNext = isSwitch
      ? next === "true" || next === "false"
      : next !== "" && !next.startsWith("-");
    if (pieces.length === 0 && takesNext) value = args[++at];
    if (options.collect?.includes(name)) (parsed[name] as string[]).push(value);
    else parsed[name] = isSwitch ? value !== "false" : value;
  }
  return parsed;
}
