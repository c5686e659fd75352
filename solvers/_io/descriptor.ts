// Blocking reads and writes over a file descriptor that may be non-blocking. Errors are told apart
// by name and code, so that this serves Deno and Node alike.
import type { ByteSource } from "./source.ts";

/** Writes some of `bytes`, and returns how many. */
export type ByteSink = (bytes: Uint8Array) => number;

function isError(error: unknown, name: string, code: string): boolean {
  return error instanceof Error &&
    (error.name === name || ("code" in error && error.code === code));
}

function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      const isBusy = isError(error, "WouldBlock", "EAGAIN") ||
        isError(error, "Interrupted", "EINTR");
      if (!isBusy) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Makes a source of a `readSync`, waiting whenever it has nothing yet. */
export function patientSource(read: (buffer: Uint8Array) => number | null): ByteSource {
  return (buffer) => whenReady(() => read(buffer) ?? 0);
}

/** Writes every byte. Returns false if the reader has gone, as `head` does when it has enough. */
export function writeFully(sink: ByteSink, chunks: Iterable<Uint8Array>): boolean {
  try {
    for (const chunk of chunks) {
      for (let at = 0; at < chunk.length;) at += whenReady(() => sink(chunk.subarray(at)));
    }
    return true;
  } catch (error) {
    if (isError(error, "BrokenPipe", "EPIPE")) return false;
    throw error;
  }
}
