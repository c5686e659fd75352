// Listening to a program in bounded memory. On `signal`, both listeners stop with what they have.
import { LimitedBytesTransformStream } from "@std/streams/limited-bytes-transform-stream";

const TAIL_BYTES = 8192;

/** All of a stream up to `limit` bytes. Past that it calls `onFlood` and stops reading. */
export async function captureAll(
  stream: ReadableStream<Uint8Array>,
  limit: number,
  onFlood: () => void,
  signal: AbortSignal,
): Promise<Uint8Array> {
  // Chunks are copied, because even a chunk of one byte holds on to a whole read buffer.
  let kept = new Uint8Array(0);
  let size = 0;
  const bounded = stream.pipeThrough(new LimitedBytesTransformStream(limit, { error: true }));
  try {
    await forEachChunk(bounded, signal, (chunk) => {
      if (size + chunk.length > kept.length) {
        const larger = new Uint8Array(Math.min(4 * (size + chunk.length), limit));
        larger.set(kept.subarray(0, size));
        kept = larger;
      }
      kept.set(chunk, size);
      size += chunk.length;
    });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    onFlood();
  }
  return kept.subarray(0, size);
}

/** The end of a stream of any length, which is where a crash is reported. */
export async function captureTail(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal,
): Promise<string> {
  const tail = new Uint8Array(TAIL_BYTES);
  let size = 0;
  await forEachChunk(stream, signal, (chunk) => {
    const fresh = chunk.subarray(-TAIL_BYTES);
    tail.copyWithin(0, fresh.length).set(fresh, TAIL_BYTES - fresh.length);
    size = Math.min(size + fresh.length, TAIL_BYTES);
  });
  return new TextDecoder().decode(tail.subarray(TAIL_BYTES - size));
}

async function forEachChunk(
  stream: ReadableStream<Uint8Array>,
  signal: AbortSignal,
  visit: (chunk: Uint8Array) => void,
): Promise<void> {
  const reader = stream.getReader();
  signal.addEventListener("abort", () => reader.cancel().catch(() => {}));
  for (let next = await reader.read(); !next.done; next = await reader.read()) visit(next.value);
}
