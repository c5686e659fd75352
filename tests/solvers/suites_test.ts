// Generated inputs are promised to be the same bytes on every platform and in every release.
import { assertEquals } from "@std/assert";
import { createHash } from "node:crypto";
import { generateFile } from "../../solvers/_kit/suite.ts";
import { loadProblem, PROBLEM_IDS } from "../../solvers/mod.ts";

for (const id of PROBLEM_IDS) {
  Deno.test(`${id}: each shape's inputs have their pinned hash`, async () => {
    const problem = await loadProblem(id);
    const found = problem.shapes.map((shape) => {
      const hash = createHash("sha256");
      for (let seed = 1; seed <= (shape.seeds || 1); seed++) {
        const file = generateFile(problem, { shape, seed, size: shape.size });
        for (const chunk of file.chunks()) hash.update(chunk);
      }
      return [shape.name, hash.digest("hex").slice(0, 12)];
    });
    // The order counts too, since a test's name holds its place in the suite.
    const pinned = await import(`./${id}/hashes.json`, { with: { type: "json" } });
    assertEquals(found, Object.entries(pinned.default));
  });
}
