import { assertEquals, assertStringIncludes } from "@std/assert";
import { playBoards } from "../../../bin/timing/boards.ts";
import type { ScoredProblem } from "../../../solvers/_kit/problem.ts";
import { loadProblem } from "../../../solvers/mod.ts";
import { systemTest } from "../../support/system.ts";

systemTest("playBoards() sets checked costs against the best known", async (folder) => {
  const problem = await loadProblem("chess-showdown") as ScoredProblem;
  const play = (output: string) => playBoards(problem, folder, "mine", ["echo", output]);
  Deno.writeTextFileSync(`${folder}/a.in`, `2\n${"2\n#_\n__\n6 6 6 6 6 6 6 6\n".repeat(2)}`);
  Deno.writeTextFileSync(`${folder}/a.best.tsv`, "board\tbest\tn\n1\t6\t2\n2\t4\t2\n");
  const placement = "1 6 6 2 1 ";
  assertEquals((await play(placement.repeat(2))).ratios, [1, 1.5]);
  const refusal = await play(placement + placement.replace("1 6", "1 1")).catch(String);
  assertStringIncludes(refusal as string, "mine is wrong on a.in");
});
