// A kernel is a short, regular loop in WebAssembly, with SIMD where that helps.
// Its folder has four files:
//
//   plain.ts      the loop in TypeScript: the definition, and the tests' oracle
//   assembly.ts   the same in AssemblyScript
//   generated.ts  that, compiled by `bin/task kernels`
//   mod.ts        what callers import: the exports of plain.ts, by whichever of the two can run
//
// A judge-ready file gets plain.ts in place of mod.ts, so the two export the same names.

const PAGE_BYTES = 1 << 16;
export const HUGE_PAGE_BYTES = 1 << 21;
/** Shorter lists fault in sooner than huge pages can be asked for. */
const FEWEST_HUGE_BYTES = 1 << 20;

/**
 * Asks the system to back `room` with huge pages, and returns how far into it the first one starts.
 * The room has one such page to spare.
 */
export type HugePages = (room: Uint8Array<ArrayBuffer>) => number;

let hugePages: HugePages | undefined;

/** Every kernel exports its memory. */
export interface KernelExports {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
}

/**
 * Returns a function that gives `wrap` of the kernel's exports, or undefined where WebAssembly, its
 * SIMD or the address space for it is missing. The kernel is compiled when it is first asked for.
 */
export function lazyKernel<Exports extends KernelExports, Kernel>(
  base64: string,
  wrap: (exports: Exports) => Kernel,
): () => Kernel | undefined {
  let kernel: Kernel | undefined;
  let isTried = false;
  return () => {
    if (isTried) return kernel;
    isTried = true;
    const exports = instantiate(base64);
    return kernel = exports && wrap(exports as unknown as Exports);
  };
}

/** Makes a kernel's memory at least so large. If it grows, views of it are spoilt. */
export function reserve(memory: KernelExports["memory"], bytes: number): void {
  const lacking = bytes - memory.buffer.byteLength;
  if (lacking > 0) memory.grow(Math.ceil(lacking / PAGE_BYTES));
}

/** Makes room for lists of so many bytes, at address `from` or later, and returns their address. */
export function reserveLists(memory: KernelExports["memory"], from: number, bytes: number): number {
  if (!hugePages || bytes < FEWEST_HUGE_BYTES) {
    reserve(memory, from + bytes);
    return from;
  }
  const room = HUGE_PAGE_BYTES * (Math.ceil(bytes / HUGE_PAGE_BYTES) + 1);
  reserve(memory, from + room);
  return from + hugePages(new Uint8Array(memory.buffer, from, room));
}

/** For a program that may call the system, which the library may not. */
export function useHugePages(ask: HugePages): void {
  hugePages = ask;
}

function instantiate(base64: string): WebAssembly.Exports | undefined {
  // Node may lack `fromBase64`, and Deno takes a millisecond to load `atob`.
  const code = Uint8Array.fromBase64?.(base64) ??
    Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Instance(new WebAssembly.Module(code)).exports;
  } catch {
    return undefined;
  }
}
