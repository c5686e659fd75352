import { assertEquals, assertThrows } from "@std/assert";
import { patientSource, writeFully } from "../../../solvers/_io/descriptor.ts";
import { Writer } from "../../../solvers/_io/writer.ts";
import { utf8 } from "../../support/saved_forms.ts";

Deno.test("Writer spells numbers as String() does", () => {
  const values = [0, 9, 10, -1, -10, 2 ** 31 - 1, -(2 ** 31), 2 ** 31, 2 ** 53 - 1, 0.5, 2n ** 70n];
  const output = new Writer();
  output.list(values);
  assertEquals(String(output), `${values.join(" ")}\n`);
});

Deno.test("Writer keeps text and tables whole across its chunks", () => {
  const output = new Writer();
  const rows = Array.from({ length: 30_000 }, (_, row) => row * 7919 - 1e8);
  const text = "naïve × 𝄞\n".repeat(1000);
  output.table({ rows, again: rows });
  output.text(text);
  assertEquals(String(output), rows.map((value) => `${value} ${value}\n`).join("") + text);
});

Deno.test("writeFully() survives partial writes and WouldBlock", () => {
  const written: number[] = [];
  let calls = 0;
  const sink = (bytes: Uint8Array) => {
    if (++calls % 3 === 0) throw new Deno.errors.WouldBlock();
    written.push(...bytes.subarray(0, 2));
    return Math.min(2, bytes.length);
  };
  assertEquals(writeFully(sink, [utf8("hello "), utf8(""), utf8("world")]), true);
  assertEquals(written, [...utf8("hello world")]);
});

Deno.test("writeFully() reports a closed pipe, and throws any other failure", () => {
  const failing = (error: Error) => () => {
    throw error;
  };
  assertEquals(writeFully(failing(new Deno.errors.BrokenPipe()), [utf8("x")]), false);
  assertEquals(
    writeFully(failing(Object.assign(new Error(), { code: "EPIPE" })), [utf8("x")]),
    false,
  );
  assertThrows(() => writeFully(failing(new Error("disk full")), [utf8("x")]), Error, "disk full");
});

Deno.test("patientSource() waits out WouldBlock, and gives 0 at the end", () => {
  let calls = 0;
  const source = patientSource(() => {
    if (++calls < 3) throw new Deno.errors.WouldBlock();
    return calls === 3 ? 5 : null;
  });
  assertEquals([source(new Uint8Array(8)), source(new Uint8Array(8))], [5, 0]);
});
