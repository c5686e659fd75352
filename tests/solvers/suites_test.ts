// Generated inputs are promised to be the same bytes on every platform and in every release.
import { assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import { generateFile, suiteOf } from "../../solvers/_kit/suite.ts";
import { loadProblem, PROBLEM_IDS } from "../../solvers/mod.ts";
import hashes from "./suite_hashes.json" with { type: "json" };

const pinned: Record<string, Record<string, string>> = hashes;

for (const id of PROBLEM_IDS) {
  Deno.test(`${id}: each shape's inputs have their pinned hash`, async () => {
    const problem = await loadProblem(id);
    const found = problem.shapes.map((shape) => {
      const hash = createHash("sha256");
      for (const test of suiteOf(problem).filter((test) => test.shape === shape)) {
        for (const chunk of generateFile(problem, test).chunks()) hash.update(chunk);
      }
      return [shape.name, hash.digest("hex").slice(0, 12)];
    });
    assertEquals(Object.fromEntries(found), pinned[id]);
  });
}
