import { type KernelExports, lazyKernel, reserve } from "../load.ts";
import { CODE } from "./generated.ts";
import * as plain from "./plain.ts";

export * from "./plain.ts";

/** The kernel stores whole words, and so may write this far past the text. */
const WORD_BYTES = 8;

type WriteLines = typeof plain.writeLines;

interface Exports extends KernelExports {
  readonly TEXT: WebAssembly.Global;
  writeLines(count: number): number;
}

export const kernelWriteLines: () => WriteLines | undefined = lazyKernel(
  CODE,
  (kernel: Exports) => {
    reserve(kernel.memory, kernel.TEXT.value + plain.INTEGER_BYTES * plain.MOST_LINES + WORD_BYTES);
    const numbers = new Int32Array(kernel.memory.buffer);
    const text = new Uint8Array(kernel.memory.buffer, kernel.TEXT.value);
    return (values: Int32Array, bytes: Uint8Array, start: number): number => {
      numbers.set(values);
      const length = kernel.writeLines(values.length);
      bytes.set(text.subarray(0, length), start);
      return start + length;
    };
  },
);

let compiled: WriteLines | undefined;

/** Only a full batch, a sign of more to come, is worth compiling the kernel for. */
export const writeLines: WriteLines = (values, bytes, start) => {
  if (values.length === plain.MOST_LINES) compiled = kernelWriteLines();
  return (compiled ?? plain.writeLines)(values, bytes, start);
};
