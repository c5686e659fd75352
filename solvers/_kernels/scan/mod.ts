// Text is copied in and results are copied out, so the kernel holds nothing between calls, and any
// number of tokenizers can share it.
import { type KernelExports, lazyKernel } from "../load.ts";
import { CODE } from "./generated.ts";
import * as plain from "./plain.ts";

export * from "./plain.ts";

/** Shorter text is not worth a copy, and a sample is not worth compiling the kernel. */
const SHORTEST = 256;
const PAGE_BYTES = 1 << 16;

interface Exports extends KernelExports {
  readonly MARKS: WebAssembly.Global;
  readonly INTEGERS: WebAssembly.Global;
  readonly DECIMALS: WebAssembly.Global;
  readonly BYTES_NEEDED: WebAssembly.Global;
  readonly others: WebAssembly.Global;
  prepare(): void;
  scanTokens(from: number): number;
  scanFlags(count: number, no: number, yes: number): number;
}

type Scanner = Pick<typeof plain, "scanTokens" | "scanFlags">;

export const simdScanner: () => Scanner | undefined = lazyKernel(CODE, (kernel: Exports) => {
  kernel.memory.grow(Math.ceil(kernel.BYTES_NEEDED.value / PAGE_BYTES));
  kernel.prepare();
  const { buffer } = kernel.memory;
  const window = new Uint8Array(buffer);
  const marks = new Int32Array(buffer, kernel.MARKS.value);
  const integers = new Int32Array(buffer, kernel.INTEGERS.value);
  const decimals = new Float64Array(buffer, kernel.DECIMALS.value);
  return {
    scanTokens(bytes, from, to, tokens): number {
      window.set(bytes.subarray(from, to + 1), from);
      const count = kernel.scanTokens(from);
      tokens.marks.set(marks.subarray(0, count));
      tokens.integers.set(integers.subarray(0, count));
      if (kernel.others.value > 0) tokens.decimals.set(decimals.subarray(0, count));
      return count;
    },
    scanFlags(bytes, from, count, symbols, flags, first): number {
      window.set(bytes.subarray(from, from + count));
      const run = kernel.scanFlags(count, symbols.charCodeAt(0), symbols.charCodeAt(1));
      flags.set(window.subarray(0, run), first);
      return run;
    },
  } satisfies Scanner;
});

export const scanTokens: Scanner["scanTokens"] = (bytes, from, to, tokens) =>
  scannerFor(to - from).scanTokens(bytes, from, to, tokens);

export const scanFlags: Scanner["scanFlags"] = (bytes, from, count, symbols, flags, first) =>
  scannerFor(count).scanFlags(bytes, from, count, symbols, flags, first);

const PLAIN: Scanner = { scanTokens: plain.scanTokens, scanFlags: plain.scanFlags };

function scannerFor(length: number): Scanner {
  return length < SHORTEST ? PLAIN : simdScanner() ?? PLAIN;
}
