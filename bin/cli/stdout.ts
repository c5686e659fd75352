// The way to standard output, which another program may have made non-blocking at any time.
import { type ByteSink, lineBufferedSink } from "../../solvers/_io/descriptor.ts";
import { cFunction } from "./c_library.ts";

/** Opening the C library takes about a millisecond, which a short answer need not wait for. */
const FEW_BYTES = 256;

/** On Windows a write always waits. */
const throughDeno: ByteSink = Deno.build.os === "windows"
  ? (bytes) => Deno.stdout.writeSync(bytes)
  : lineBufferedSink(Deno.stdout, Deno.build.os);
let direct: ByteSink | undefined;

/**
 * Long output goes straight to the system's `write`, since Deno's is safe only in small pieces: on
 * a terminal, two for each line.
 */
export function stdoutSink(bytes: Uint8Array): number {
  if (bytes.length > FEW_BYTES) direct ??= systemSink();
  return (direct ?? throughDeno)(bytes);
}

function systemSink(): ByteSink {
  try {
    const write = cFunction("write", { parameters: ["i32", "buffer", "usize"], result: "isize" });
    return (bytes) => {
      const written = Number(write(1, bytes as Uint8Array<ArrayBuffer>, BigInt(bytes.length)));
      // After a failure Deno tries one byte, and so names the error.
      return written > 0 ? written : throughDeno(bytes.subarray(0, 1));
    };
  } catch {
    return throughDeno;
  }
}
