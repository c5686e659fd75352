// Every reader and checker, on files as people save them and on seeded damage.
import { assert, assertEquals } from "@std/assert";
import { Random } from "../../solvers/_algorithms/random.ts";
import { InputError } from "../../solvers/_io/errors.ts";
import type { Bytes } from "../../solvers/_io/source.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { answerFile } from "../../solvers/_kit/solver.ts";
import { generateFile } from "../../solvers/_kit/suite.ts";
import { validateFile } from "../../solvers/_kit/validation.ts";
import { checkOutput } from "../../solvers/_kit/verdict.ts";
import { loadProblem, PROBLEM_IDS } from "../../solvers/mod.ts";
import { SAVED_FORMS, utf8 } from "../support/saved_forms.ts";

const MUTATIONS = 600;
const ODD_TOKENS = [
  ..."0 1 2 3 -1 -0 1.5 1e3 1e999 1e-999 0x10 NaN Infinity - . # _ 100 1000000000 2147483648".split(
    " ",
  ),
  ...["4294967297", "9007199254740993", "9".repeat(400), "", "\0", "\x1a", "\x1b[2J", "𝟙"],
];

function mutate(random: Random, text: string): Uint8Array {
  const parts = text.split(/(\s+)/);
  const anyToken = () => 2 * random.between(0, parts.length - 1 >> 1);
  for (let edits = random.pick([1, 1, 2, 3]); edits > 0; edits--) {
    const at = anyToken();
    parts[at] = random.pick([
      random.pick(ODD_TOKENS),
      parts[anyToken()],
      String(Number(parts[at]) + random.pick([-1, 1])),
      `${parts[at]} ${parts[at]}`,
    ]);
  }
  const bytes = utf8(parts.join(""));
  if (random.chance(0.1)) bytes[random.between(0, bytes.length - 1)] = random.between(0, 255);
  return random.chance(0.1) ? bytes.subarray(0, random.between(0, bytes.length)) : bytes;
}

function smallInputs(problem: Problem): string[] {
  const shape = problem.shapes.find(({ name }) => name === "tiny")!;
  const tiny = [1, 2].map((seed) =>
    String(generateFile(problem, { shape, seed, size: shape.size }))
  );
  return [...problem.samples.map(({ input }) => input), ...tiny];
}

async function solveAny({ solver }: Problem, input: Bytes): Promise<string> {
  return String(await answerFile(solver, new Tokenizer(input), { work: 20, threads: 1 }));
}

/** The result, or undefined after an error of our own, which must be one printable, placed line. */
async function unlessRefused<Result>(action: () => Result | Promise<Result>) {
  try {
    return await action();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    assert(/^\d+:\d+: \P{C}{1,250}$/u.test(error.message), error.message);
    return undefined;
  }
}

for (const id of PROBLEM_IDS) {
  const problem = await loadProblem(id);

  Deno.test(`${id}: every saved form of a file gives the clean file's answer`, async () => {
    for (const input of smallInputs(problem)) {
      const expected = await solveAny(problem, input);
      for (const [name, save] of Object.entries(SAVED_FORMS)) {
        assertEquals(await solveAny(problem, save(input)), expected, name);
      }
    }
  });

  Deno.test(`${id}: a damaged input is refused clearly, or solved to an accepted output`, async () => {
    const random = new Random(1, id);
    const inputs = smallInputs(problem);
    let refused = 0;
    for (let round = 0; round < MUTATIONS; round++) {
      const input = mutate(random, random.pick(inputs));
      const isValid = await unlessRefused(() => validateFile(problem.solver, input, "lenient"));
      const output = await unlessRefused(() => solveAny(problem, input));
      const shown = new TextDecoder().decode(input);
      if (output === undefined) refused++;
      if (output === undefined) assert(!isValid, `valid but refused: ${shown}`);
      else assertEquals(checkOutput(problem, input, output).verdict, "accepted", shown);
    }
    assert(refused > 0 && refused < MUTATIONS);
  });

  Deno.test(`${id}: a damaged output gets a verdict of one printable line`, async () => {
    const random = new Random(2, id);
    const verdicts = new Set<string>();
    const inputs = smallInputs(problem);
    for (const input of inputs) {
      const output = await solveAny(problem, input);
      for (let round = 0; round < MUTATIONS / inputs.length; round++) {
        const { verdict, message } = checkOutput(problem, input, mutate(random, output));
        assert(/^\P{C}{1,300}$/u.test(message) && verdict !== "fault", message);
        verdicts.add(verdict);
      }
    }
    assert(verdicts.has("wrong-answer") && verdicts.has("wrong-format"));
  });
}
