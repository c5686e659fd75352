// The only place where a problem file's functions are called.
import { InputError } from "../_io/errors.ts";
import { Tokenizer } from "../_io/tokenizer.ts";
import { WrongAnswer } from "../_kit/checker.ts";
import type { About } from "../_kit/problem.ts";
import { answerText, compareTokens, runCheck } from "./answers.ts";
import { Mistake, shown } from "./reading/arguments.ts";
import { readerOf } from "./reading/reader.ts";
import { TextSource } from "./reading/text_source.ts";
import { replayed } from "./shrinking/replay.ts";
import { type Entry, type Recorder, type Source, type Tape, textOf } from "./tape.ts";
import type { ProblemFile } from "./types.ts";

export type Task = "read" | "solve" | "check";

/** What only the platform can do for a problem file. */
export interface Host {
  readonly path: string;
  /** Runs `action`, and throws if it takes more than that long. */
  within<Result>(seconds: number, action: () => Result): Result;
  /** The error to show for what the file's function threw, or for a `Mistake`. */
  blame(error: unknown, task: Task): Error;
  /** How long `solve` may take, if not ten times the time limit. */
  readonly solveSeconds?: number;
}

const DEFAULTS = { seconds: 2, megabytes: 256 } as const;
const READ_SECONDS = 10;
const TIME_LIMITS_TO_SOLVE = 10;

export class UserCode {
  readonly solves: boolean;
  /** Whether an output can be judged only against a right one. */
  readonly needsAnswer: boolean;
  readonly resources: About["resources"];
  readonly #file: ProblemFile;
  readonly #host: Host;

  constructor(exports: Record<string, unknown>, host: Host) {
    this.#host = host;
    const { solve, check, timeLimit, memoryLimit } = this.#file = this.blaming(
      "read",
      () => checked(exports),
    );
    this.solves = solve !== undefined;
    this.needsAnswer = check === undefined || check.length !== 2;
    this.resources = {
      seconds: timeLimit ?? DEFAULTS.seconds,
      megabytes: memoryLimit ?? DEFAULTS.megabytes,
      ours: timeLimit === undefined && memoryLimit === undefined,
    };
    // Reading a text has no time limit, since somebody may be typing it. This try has one.
    this.blaming("read", () => replayed(this.record, []));
  }

  readonly record: Recorder = (source) =>
    this.#host.within(READ_SECONDS, () => this.#run(source).tape);

  /** `onEmptyRange` may throw, if the range is the file's fault and not the text's. */
  read(tokens: Tokenizer, onEmptyRange: () => unknown): Tape {
    const source = new TextSource(tokens);
    source.refuse = (reason, emptyRange) => {
      if (emptyRange) onEmptyRange();
      tokens.fail(reason);
    };
    return this.blaming("read", () => this.#run(source).tape);
  }

  solve(tape: Tape): string {
    const { solve, tolerance } = this.#file;
    if (!solve) throw this.#host.blame(new Mistake("the file exports no solve function"), "solve");
    const data = this.#dataOf(tape);
    const text = this.#patiently("solve", () => answerText(solve(data), tolerance !== undefined));
    return text.endsWith("\n") ? text : `${text}\n`;
  }

  check(tape: Tape, output: Tokenizer, answer: string | undefined): void {
    if (answer === undefined && this.needsAnswer) {
      while (!output.atEnd()) output.word("a token");
    } else if (this.#file.check) {
      const data = this.#dataOf(tape);
      this.#patiently("check", () => runCheck(this.#file, data, output, answer));
    } else compareTokens(output, answer!, this.#file.tolerance);
  }

  summary(): string {
    return this.solves
      ? "Its solve gives the right answers."
      : "It has no solve, so right answers come from --reference or from answer files.";
  }

  comparison(): string {
    const { check, tolerance } = this.#file;
    if (check) return "Judged by the file's check.";
    const within = tolerance ? `, and numbers within an absolute or relative ${tolerance}` : "";
    return `Compared token by token${within}.`;
  }

  blaming<Result>(task: Task, action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      const isVerdict = error instanceof InputError || error instanceof WrongAnswer;
      throw isVerdict ? error : this.#host.blame(error, task);
    }
  }

  #patiently<Result>(task: Task, action: () => Result): Result {
    const asked = task === "solve" ? this.#host.solveSeconds : undefined;
    const seconds = asked ?? TIME_LIMITS_TO_SOLVE * this.resources.seconds;
    return this.blaming(task, () => this.#host.within(seconds, action));
  }

  /** Read anew each time, since `solve` and `check` may change it. */
  #dataOf(tape: Tape): unknown {
    return this.blaming("read", () => this.#run(new TextSource(new Tokenizer(textOf(tape)))).data);
  }

  #run(source: Source): { data: unknown; tape: Tape } {
    const tape: Entry[] = [];
    const input = readerOf(source, tape);
    const data = this.#file.read(input);
    if (data instanceof Promise) {
      data.catch(() => {});
      throw new Mistake("read must not be async");
    }
    input.endLine();
    return { data, tape };
  }
}

function checked(exports: Record<string, unknown>): ProblemFile {
  if (exports.read === undefined) {
    throw new Mistake('the file exports no read function; it needs "export function read(input)"');
  }
  for (const name of ["read", "solve", "check"]) {
    if (exports[name] === undefined || typeof exports[name] === "function") continue;
    throw new Mistake(`${name} must be a function, found ${shown(exports[name])}`);
  }
  for (const name of ["tolerance", "timeLimit", "memoryLimit"]) {
    const value = exports[name] as number | undefined;
    if (value === undefined || (name === "tolerance" && value === 0)) continue;
    if (typeof value === "number" && value > 0 && value <= 1e6) continue;
    throw new Mistake(`${name} must be a number above 0, at most 1000000, found ${shown(value)}`);
  }
  return exports as unknown as ProblemFile;
}
