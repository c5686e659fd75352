import type { ByteSource } from "../../solvers/_io/source.ts";
import type { Problem } from "../../solvers/_kit/problem.ts";
import { checkOutput, type Verdict } from "../../solvers/_kit/verdict.ts";
import { requireAtMostOne } from "../cli/arguments.ts";
import { type Call, EXIT, UserError } from "../cli/command.ts";
import { exists, openInput, reading, recording, saveFile } from "../cli/files.ts";
import { jsonLine } from "../cli/json.ts";
import { problemOf } from "../cli/problem.ts";
import { KATTIS, type ProtocolCall } from "../cli/protocols.ts";
import { sayingStillWorking } from "../cli/still_working.ts";
import { print, printLines, styled } from "../cli/terminal.ts";
import { reportOf, reportToTestlib } from "../cli/testlib_report.ts";

type Wording = Readonly<Record<Verdict["verdict"], readonly [label: string, status: number]>>;

const OURS: Wording = {
  "accepted": ["accepted", EXIT.success],
  "partial": ["partly right", EXIT.negative],
  "wrong-answer": ["wrong answer", EXIT.negative],
  "wrong-format": ["wrong output format", EXIT.negative],
  "fault": ["fault", EXIT.unusable],
};

/** `share` is the part of the marks that a verdict with a score earns, where that is known. */
interface Finding {
  readonly verdict: Verdict;
  readonly share?: number;
}

export async function run(call: ProtocolCall): Promise<number> {
  requireAtMostOne(call, ["protocol", "json"]);
  if (call.text("protocol") === "kattis") return checkForKattis(call);
  if (call.text("protocol") === "testlib") return checkForTestlib(call);
  const [, input, output, answer] = call.operands;
  const { verdict } = await checkFiles(await problemOf(call), input, output, answer);
  const status = OURS[verdict.verdict][1];
  if (call.has("json")) print(jsonLine(verdict));
  else printLines([styled(status === EXIT.success ? "green" : "red", sentence(verdict))]);
  return status;
}

async function checkFiles(
  problem: Problem,
  inputPath: string,
  outputPath: string,
  answerPath?: string,
): Promise<Finding> {
  if ([inputPath, outputPath, answerPath].filter((path) => path === "-").length > 1) {
    throw new UserError("only one of the files can be standard input");
  }
  using input = openInput(inputPath);
  using output = openInput(outputPath);
  using answer = answerPath === undefined ? undefined : openInput(answerPath);
  const find = (): Finding => {
    if ("score" in problem && answer) {
      return scoreAgainst(problem, input.source, output.source, answer.source);
    }
    const verdict = checkOutput(problem, input.source, output.source, answer?.source);
    return { verdict, share: verdict.verdict === "partial" ? verdict.score : undefined };
  };
  return await reading(input.name, () => sayingStillWorking(find));
}

/** A lower score is better, and one as low as ANSWER's earns all the marks. */
function scoreAgainst(
  problem: Problem,
  input: ByteSource,
  output: ByteSource,
  answer: ByteSource,
): Finding {
  const [inputCopy, answerCopy] = [input, answer].map(recording);
  const verdict = checkOutput(problem, inputCopy.source, output, answerCopy.source);
  if (verdict.score === undefined) return { verdict };
  const best = checkOutput(problem, inputCopy.chunks, answerCopy.chunks).score!;
  return { verdict, share: verdict.score <= best ? 1 : best / verdict.score };
}

function sentence({ verdict, message, score }: Verdict): string {
  const share = verdict === "partial" ? ` (${score! * 100}% of the marks)` : "";
  return `${OURS[verdict][0]}${share}: ${message}`;
}

async function checkForTestlib(call: ProtocolCall): Promise<number> {
  const [, input, output, answer] = call.operands;
  const report = reportOf(call.foreign?.trailing ?? []);
  let finding: Finding;
  try {
    const problem = await problemOf(call);
    // A program that writes no file is at fault itself, and the jury is not.
    finding = output !== "-" && !exists(output) && (input === "-" || exists(input))
      ? { verdict: { verdict: "wrong-format", message: `Output file not found: "${output}"` } }
      : await checkFiles(problem, input, output, answer);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    finding = { verdict: { verdict: "fault", message: error.message } };
  }
  return reportToTestlib(finding.verdict, report, finding.share);
}

/** Kattis has no status for a partly right output, and accepting one would pass a wrong solution. */
async function checkForKattis(call: Call): Promise<number> {
  const [, input, answer, feedbackFolder] = call.operands;
  if (feedbackFolder === undefined) {
    throw new UserError("--protocol kattis takes INPUT ANSWER FEEDBACK_DIR");
  }
  const { verdict } = await checkFiles(await problemOf(call), input, "-", answer);
  saveFile(`${feedbackFolder}/judgemessage.txt`, `${sentence(verdict)}\n`, true);
  if (verdict.verdict === "fault") throw new UserError(verdict.message);
  if (verdict.verdict !== "accepted") return KATTIS.rejected;
  // A score beside a rejection is a Judge Error.
  if (verdict.score !== undefined) {
    saveFile(`${feedbackFolder}/score.txt`, `${verdict.score}\n`, true);
  }
  return KATTIS.accepted;
}
