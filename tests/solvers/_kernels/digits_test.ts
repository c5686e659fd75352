import { assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { kernelWriteLines } from "../../../solvers/_kernels/digits/mod.ts";
import * as plain from "../../../solvers/_kernels/digits/plain.ts";

function* batches() {
  const random = new Random(1);
  const powers = Array.from({ length: 10 }, (_, digits) => 10 ** digits);
  yield powers.flatMap((power) => [power - 1, power, power + 1, -power, 1 - power]);
  yield [2 ** 31 - 1, ...new Array(plain.MOST_LINES - 1).fill(-(2 ** 31))];
  for (let round = 0; round < 100; round++) {
    const values = random.integers(random.between(0, plain.MOST_LINES), -(2 ** 31), 2 ** 31 - 1);
    yield values.map((value) => value >> random.between(0, 31));
  }
}

Deno.test("writeLines() and its twin agree with String(), at every alignment", () => {
  let start = 0;
  for (const values of batches()) {
    start = (start + 1) % 16;
    for (const writeLines of [plain.writeLines, kernelWriteLines()!]) {
      const bytes = new Uint8Array(start + plain.INTEGER_BYTES * values.length);
      const end = writeLines(Int32Array.from(values), bytes, start);
      const text = new TextDecoder().decode(bytes.subarray(start, end));
      assertEquals(text, values.map((value) => `${value}\n`).join(""));
    }
  }
});
