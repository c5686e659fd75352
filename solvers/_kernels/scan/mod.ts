// Text is copied in and results are copied out, so any number of tokenizers can share the kernel.
// It keeps only its last scan, and whoever asks about another gets the plain loops.
import { type KernelExports, lazyKernel, reserve } from "../load.ts";
import { CODE } from "./generated.ts";
import * as plain from "./plain.ts";

export * from "./plain.ts";

/** Less is not worth a copy, and a sample is not worth compiling the kernel. */
const FEWEST_BYTES = 256;
const FEWEST_ROWS = 48;
const INT32_MAX = 0x7fffffff;

interface Exports extends KernelExports {
  readonly MARKS: WebAssembly.Global;
  readonly INTEGERS: WebAssembly.Global;
  readonly DECIMALS: WebAssembly.Global;
  readonly SCRATCH: WebAssembly.Global;
  readonly BYTES_NEEDED: WebAssembly.Global;
  readonly others: WebAssembly.Global;
  prepare(): void;
  scanTokens(from: number): number;
  scanFlags(count: number, no: number, yes: number): number;
  copyIntegers(
    token: number,
    width: number,
    rows: number,
    low: number,
    high: number,
    rising: boolean,
  ): number;
  countTidyRows(token: number, width: number, rows: number): number;
}

type Scanner = Pick<typeof plain, "scanTokens" | "scanFlags" | "copyIntegers" | "countTidyRows">;

export const simdScanner: () => Scanner | undefined = lazyKernel(CODE, (kernel: Exports) => {
  reserve(kernel.memory, kernel.BYTES_NEEDED.value);
  kernel.prepare();
  const { buffer } = kernel.memory;
  const window = new Uint8Array(buffer);
  const marks = new Int32Array(buffer, kernel.MARKS.value);
  const integers = new Int32Array(buffer, kernel.INTEGERS.value);
  const decimals = new Float64Array(buffer, kernel.DECIMALS.value);
  const symbolsAndFlags = new Uint8Array(buffer, kernel.SCRATCH.value);
  const copied = new Int32Array(buffer, kernel.SCRATCH.value);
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
      symbolsAndFlags.set(bytes.subarray(from, from + count));
      const run = kernel.scanFlags(count, symbols.charCodeAt(0), symbols.charCodeAt(1));
      flags.set(symbolsAndFlags.subarray(0, run), first);
      return run;
    },
    copyIntegers(_, token, width, range, column, from, to): number {
      const low = Math.min(plain.lowestAt(range, column, from), INT32_MAX);
      const rows = kernel.copyIntegers(token, width, to - from, low, range.high, range.rising);
      column.set(copied.subarray(0, rows), from);
      return from + rows;
    },
    countTidyRows: (_bytes, _tokens, token, width, rows) =>
      kernel.countTidyRows(token, width, rows),
  } satisfies Scanner;
});

let lastScanned: plain.Tokens | undefined;

export const scanTokens: Scanner["scanTokens"] = (bytes, from, to, tokens) => {
  const simd = to - from >= FEWEST_BYTES ? simdScanner() : undefined;
  lastScanned = simd && tokens;
  return (simd?.scanTokens ?? plain.scanTokens)(bytes, from, to, tokens);
};

export const scanFlags: Scanner["scanFlags"] = (bytes, from, count, symbols, flags, first) =>
  count >= FEWEST_BYTES && simdScanner()
    ? simdScanner()!.scanFlags(bytes, from, count, symbols, flags, first)
    : plain.scanFlags(bytes, from, count, symbols, flags, first);

export const copyIntegers: Scanner["copyIntegers"] = (
  tokens,
  token,
  width,
  range,
  column,
  from,
  to,
) =>
  to - from >= FEWEST_ROWS && tokens === lastScanned
    ? simdScanner()!.copyIntegers(tokens, token, width, range, column, from, to)
    : plain.copyIntegers(tokens, token, width, range, column, from, to);

export const countTidyRows: Scanner["countTidyRows"] = (bytes, tokens, token, width, rows) =>
  tokens === lastScanned
    ? simdScanner()!.countTidyRows(bytes, tokens, token, width, rows)
    : plain.countTidyRows(bytes, tokens, token, width, rows);
