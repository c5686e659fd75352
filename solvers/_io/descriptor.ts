// Blocking reads and writes over a file descriptor that may be non-blocking. Errors are told apart
// by name and code, so that this serves Deno and Node alike.
import type { ByteSource } from "./source.ts";

/** Writes some of `bytes`, and returns how many. If it throws, it has written none. */
export type ByteSink = (bytes: Uint8Array) => number;

const LF = 10;
/** The size of the buffer behind Deno's standard output. */
const BUFFER_BYTES = 1024;

function isError(error: unknown, name: string, code: string): boolean {
  return error instanceof Error &&
    (error.name === name || ("code" in error && error.code === code));
}

function isBusy(error: unknown): boolean {
  return isError(error, "WouldBlock", "EAGAIN") || isError(error, "Interrupted", "EINTR");
}

function whenReady(transfer: () => number): number {
  while (true) {
    try {
      return transfer();
    } catch (error) {
      if (!isBusy(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Makes a source of a `readSync`, waiting whenever it has nothing yet. */
export function patientSource(read: (buffer: Uint8Array) => number | null): ByteSource {
  return (buffer) => whenReady(() => read(buffer) ?? 0);
}

/**
 * Makes a sink of Deno's standard output, which is none as it stands. When the system takes only
 * part of some lines, Deno buffers more of them, fails to flush, and throws without a count. So it
 * gets only pieces whose fate is sure: lines that the system takes whole or not at all, and text
 * without a newline, which is buffered whole if it is short and not at all if it is long.
 */
export function lineBufferedSink(
  stdout: { writeSync: ByteSink; isTerminal(): boolean },
  os: string,
): ByteSink {
  // A terminal may stop anywhere. A pipe or a local socket takes PIPE_BUF bytes in one go.
  const atomic = stdout.isTerminal() ? 1 : os === "linux" ? 4096 : 512;
  return (bytes) => {
    const lines = bytes.subarray(0, atomic).lastIndexOf(LF) + 1;
    const end = lines || bytes.indexOf(LF);
    const piece = end < 0 ? bytes : bytes.subarray(0, end);
    try {
      return stdout.writeSync(piece);
    } catch (error) {
      if (!isBusy(error) || lines > 0 || piece.length >= BUFFER_BYTES) throw error;
      whenReady(() => stdout.writeSync(new Uint8Array(0)));
      return piece.length;
    }
  };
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
