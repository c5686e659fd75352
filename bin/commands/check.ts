import { checkOutput, type Verdict } from "../../solvers/_kit/verdict.ts";
import { loadProblem } from "../../solvers/mod.ts";
import { requireAtMostOne } from "../cli/arguments.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { openInput, reading, saveFile } from "../cli/files.ts";
import { jsonLine } from "../cli/json.ts";
import { KATTIS, TESTLIB } from "../cli/protocols.ts";
import { note, print, printLines, styled } from "../cli/terminal.ts";

type Wording = Readonly<Record<Verdict["verdict"], readonly [label: string, status: number]>>;

const OURS: Wording = {
  "accepted": ["accepted", EXIT.success],
  "partial": ["partly right", EXIT.negative],
  "wrong-answer": ["wrong answer", EXIT.negative],
  "wrong-format": ["wrong output format", EXIT.negative],
  "fault": ["fault", EXIT.unusable],
};

const OF_TESTLIB: Wording = {
  "accepted": ["ok", TESTLIB.ok],
  "partial": ["points", TESTLIB.points],
  "wrong-answer": ["wrong answer", TESTLIB.wrongAnswer],
  "wrong-format": ["wrong output format", TESTLIB.wrongFormat],
  "fault": ["FAIL", TESTLIB.fail],
};

export async function run(call: Call): Promise<number> {
  requireAtMostOne(call, ["protocol", "json"]);
  const [id, input, second, third] = call.operands;
  if (call.text("protocol") === "kattis") {
    if (third === undefined) {
      throw new UserError("--protocol kattis takes INPUT ANSWER FEEDBACK_DIR");
    }
    return reportToKattis(await checkFiles(id, input, "-", second), third);
  }
  const verdict = await checkFiles(id, input, second, third);
  if (call.has("protocol")) return reportToTestlib(verdict);
  const status = OURS[verdict.verdict][1];
  if (call.has("json")) print(jsonLine(verdict));
  else printLines([styled(status === EXIT.success ? "green" : "red", sentence(verdict))]);
  return status;
}

async function checkFiles(
  id: string,
  inputPath: string,
  outputPath: string,
  answerPath?: string,
): Promise<Verdict> {
  if ([inputPath, outputPath, answerPath].filter((path) => path === "-").length > 1) {
    throw new UserError("only one of the files can be standard input");
  }
  const problem = await loadProblem(id);
  using input = openInput(inputPath);
  using output = openInput(outputPath);
  using answer = answerPath === undefined ? undefined : openInput(answerPath);
  return await reading(
    input.name,
    () => checkOutput(problem, input.source, output.source, answer?.source),
  );
}

function sentence({ verdict, message, score }: Verdict): string {
  const share = verdict === "partial" ? ` (${score! * 100}% of the marks)` : "";
  return `${OURS[verdict][0]}${share}: ${message}`;
}

function reportToTestlib({ verdict, message, score }: Verdict): number {
  const [label, status] = OF_TESTLIB[score === undefined ? verdict : "partial"];
  note(score === undefined ? `${label} ${message}` : `${label} ${+score.toFixed(10)} ${message}`);
  return status;
}

/** Kattis has no status for a partly right output, and accepting one would pass a wrong solution. */
function reportToKattis(verdict: Verdict, feedbackFolder: string): number {
  saveFile(`${feedbackFolder}/judgemessage.txt`, `${sentence(verdict)}\n`, true);
  if (verdict.score !== undefined) {
    saveFile(`${feedbackFolder}/score.txt`, `${verdict.score}\n`, true);
  }
  if (verdict.verdict === "fault") throw new UserError(verdict.message);
  return verdict.verdict === "accepted" ? KATTIS.accepted : KATTIS.rejected;
}
