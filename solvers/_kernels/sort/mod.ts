import { type KernelExports, lazyKernel, reserveLists } from "../load.ts";
import { CODE } from "./generated.ts";
import * as plain from "./plain.ts";

export * from "./plain.ts";

type SortByKey = typeof plain.sortByKey;

/** Fewer are not worth compiling the kernel for. */
const FEWEST_KEYS = 256;
/** V8 swaps in a loop's optimised code only between calls, so each call takes so much. */
const BATCH_BYTES = 1 << 16;

interface Exports extends KernelExports {
  readonly KEYS: WebAssembly.Global;
  countDigits(from: number, to: number): void;
  countsToStarts(digit: number, start: number): number;
  distribute(from: number, to: number, digit: number, gap: number): void;
}

export const kernelSortByKey: () => SortByKey | undefined = lazyKernel(
  CODE,
  (kernel: Exports) => (keys: Int32Array, values?: Int32Array): void => {
    const { memory } = kernel;
    const bytes = keys.byteLength;
    const gap = values ? bytes : 0;
    let here = reserveLists(memory, kernel.KEYS.value, 2 * (bytes + gap));
    let spare = here + bytes + gap;
    const listAt = (address: number): Int32Array =>
      new Int32Array(memory.buffer, address, keys.length);
    const inBatches = (loop: Exports["distribute"], digit: number): void => {
      for (let at = here; at < here + bytes; at += BATCH_BYTES) {
        loop(at, Math.min(at + BATCH_BYTES, here + bytes), digit, gap);
      }
    };

    new Uint8Array(memory.buffer).fill(0, 0, kernel.KEYS.value);
    listAt(here).set(keys);
    if (values) listAt(here + gap).set(values);
    inBatches(kernel.countDigits, 0);
    for (let digit = 0; digit < plain.DIGITS; digit++) {
      if (kernel.countsToStarts(digit, spare) === 1) continue;
      inBatches(kernel.distribute, digit);
      [here, spare] = [spare, here];
    }
    keys.set(listAt(here));
    values?.set(listAt(here + gap));
  },
);

export const sortByKey: SortByKey = (keys, values) => {
  const kernel = keys.length >= FEWEST_KEYS ? kernelSortByKey() : undefined;
  (kernel ?? plain.sortByKey)(keys, values);
};
