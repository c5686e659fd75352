// WebAssembly memory is mapped page by page, whatever the C library is told. On a virtual machine
// those faults are up to a fifth of a cold solve, and a huge page takes the place of 512.
import { HUGE_PAGE_BYTES, type HugePages } from "../../solvers/_kernels/load.ts";
import { cFunction } from "./c_library.ts";

const MADV_HUGEPAGE = 14;

let advise: ((address: bigint, bytes: bigint, advice: number) => number) | undefined;

/** It is only advice: where the system has no huge pages, the memory is as good as any. */
export const linuxHugePages: HugePages = (room) => {
  if (Deno.build.os !== "linux") return 0;
  try {
    advise ??= cFunction("madvise", { parameters: ["usize", "usize", "i32"], result: "i32" });
    const address = Deno.UnsafePointer.value(Deno.UnsafePointer.of(room));
    const skipped = (HUGE_PAGE_BYTES - Number(address % BigInt(HUGE_PAGE_BYTES))) % HUGE_PAGE_BYTES;
    advise(address + BigInt(skipped), BigInt(room.length - HUGE_PAGE_BYTES), MADV_HUGEPAGE);
    return skipped;
  } catch {
    return 0;
  }
};
