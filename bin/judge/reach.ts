// How far a problem file's reference can go. It is often a brute force, so once an input is too
// much for it, it is spared all that are as large.
import { excerpt } from "../../solvers/_io/text.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import type { Extent, Problem } from "../../solvers/_kit/problem.ts";
import { UserError } from "../cli/command.ts";

/** `trouble` is a sentence that opens with the reference's name. */
export type Reply =
  | { readonly answer: string }
  | { readonly answer?: never; readonly trouble: string; readonly isSlow: boolean };

export interface Answerer extends Disposable {
  /** Undefined if `signal` ends it. */
  ask(input: Uint8Array, signal?: AbortSignal): Promise<Reply | undefined>;
}

/** The reference crashed or hung where no size can excuse it. */
export class ReferenceFault extends UserError {}

/** No brute force is slow on an input this small. */
const TINY = { values: 12, magnitude: 10 } as const;
/** Up to this size, a crash comes of a mistake, and slowness of the values. */
const SMALL_SIZE = 10;
const EXHAUSTION =
  /memory|bad_alloc|recursion|stack|array (buffer )?(length|allocation)|too (big|large)/i;
const INPUT_SHOWN = 200;

/** The least size and magnitude that are, together, too much. */
interface Edge extends Omit<Extent, "values"> {
  readonly trouble: string;
  readonly isSlow: boolean;
}

export class Reach implements Disposable {
  readonly #problem: Problem;
  readonly #answerer: Answerer;
  /** The largest magnitude that was answered at each size. */
  readonly #answered = new Map<number, number>();
  readonly #edges: Edge[] = [];

  constructor(problem: Problem, answerer: Answerer) {
    this.#problem = problem;
    this.#answerer = answerer;
  }

  /** The largest size that was answered. */
  get size(): number {
    return [...this.#answered.keys()].reduce((a, b) => Math.max(a, b), 0);
  }

  covers({ size, magnitude }: Omit<Extent, "values">): boolean {
    return !this.#edges.some((edge) => size >= edge.size && magnitude >= edge.magnitude);
  }

  /**
   * Undefined if the input is too much, or `signal` ends the wait. May throw a `ReferenceFault`.
   * The `instance` saves reading the input again.
   */
  async answer(
    input: Uint8Array,
    signal?: AbortSignal,
    instance?: unknown,
  ): Promise<string | undefined> {
    const { file, solver } = this.#problem;
    const extent = file!.extentOf(instance ?? [...solver.read(new Tokenizer(input))][0]);
    const reply = this.covers(extent) ? await this.#answerer.ask(input, signal) : undefined;
    if (reply === undefined) return undefined;
    const { size, magnitude, values } = extent;
    if (reply.answer !== undefined) {
      this.#answered.set(size, Math.max(this.#answered.get(size) ?? 0, magnitude));
      return reply.answer;
    }
    const isTiny = values <= TINY.values && magnitude <= TINY.magnitude;
    if (isTiny || (size <= SMALL_SIZE && !reply.isSlow && !EXHAUSTION.test(reply.trouble))) {
      const lines = new TextDecoder().decode(input).trimEnd().replaceAll("\n", " / ");
      throw new ReferenceFault(
        `the reference ${reply.isSlow ? "hangs" : "fails"} on the input ` +
          `"${excerpt(lines, INPUT_SHOWN)}": ${reply.trouble}`,
      );
    }
    this.#edges.push({ ...this.#edgeAt(extent), ...reply });
    return undefined;
  }

  /** Says where the reference stopped and why, if it did. */
  get account(): string | undefined {
    const edge = this.#edges.findLast(({ magnitude }) => magnitude === 0) ?? this.#edges.at(-1);
    if (edge === undefined) return undefined;
    const largest = [...this.#answered.values()].reduce((a, b) => Math.max(a, b), 0);
    const sizes = this.size > 1 ? `size ${this.size}, and ` : "";
    const got = edge.magnitude === 0 ? `size ${this.size}` : `${sizes}values of ${largest}`;
    const past = edge.magnitude === 0 ? `At size ${edge.size}` : "With larger values";
    const cause = edge.isSlow ? "was too slow" : "failed";
    return `The reference got as far as ${got}. ${past} it ${cause} (${edge.trouble}).`;
  }

  [Symbol.dispose](): void {
    this.#answerer[Symbol.dispose]();
  }

  /** The values are to blame if it has coped with this size, or the size is nothing. */
  #edgeAt({ size, magnitude }: Extent): Omit<Extent, "values"> {
    const isSmall = size <= SMALL_SIZE;
    const coped = [...this.#answered].filter(([other]) => other >= size)
      .reduce((most, [, answered]) => Math.max(most, answered), isSmall ? TINY.magnitude : 0);
    if (coped === 0 || coped >= magnitude) return { size, magnitude: 0 };
    // Each failure costs seconds, so it rules out half of the digits that are in doubt.
    return { size: isSmall ? 0 : size, magnitude: Math.sqrt(coped) * Math.sqrt(magnitude) };
  }
}
