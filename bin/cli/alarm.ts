// A message that appears on stderr after a delay, even while this thread is busy.

export interface Alarm extends Disposable {
  /** Writes the message in so many milliseconds from now; with 0, never. */
  set(milliseconds: number): void;
}

const CLOCK_MONOTONIC = 1;
const SIGEV_THREAD = 2n;
const SIGEVENT_WORDS = 8;

/** The system's timer is ready in under 2 ms, and a Worker in 20, which is half of a short run. */
export function alarmFor(message: string): Alarm {
  try {
    return systemAlarm(message);
  } catch {
    return workerAlarm(message);
  }
}

/** Linux only. The message waits in a C stream's buffer, and the timer's own thread flushes it. */
function systemAlarm(message: string): Alarm {
  const c = Deno.dlopen("librt.so.1", {
    fdopen: { parameters: ["i32", "buffer"], result: "u64" },
    fputs: { parameters: ["buffer", "u64"], result: "i32" },
    fflush: { type: "pointer" },
    __fpurge: { parameters: ["u64"], result: "void" },
    timer_create: { parameters: ["i32", "buffer", "buffer"], result: "i32" },
    timer_settime: { parameters: ["u64", "i32", "buffer", "pointer"], result: "i32" },
  }).symbols;
  const cString = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\0`);
  const stream = c.fdopen(2, cString("w"));
  // A struct sigevent: the argument; a signal and the kind of event; the function.
  const event = new BigUint64Array(SIGEVENT_WORDS);
  event.set([stream, SIGEV_THREAD << 32n, Deno.UnsafePointer.value(c.fflush)]);
  const timer = new BigUint64Array(1);
  if (stream === 0n || c.timer_create(CLOCK_MONOTONIC, event, timer) !== 0) {
    throw new Error("the system has no timer to spare");
  }
  c.fputs(cString(message), stream);
  const set = (milliseconds: number): void => {
    // A struct itimerspec: no repeats, and then the delay in seconds and nanoseconds.
    const delay = BigInt(Math.ceil(milliseconds * 1e6));
    const times = BigInt64Array.of(0n, 0n, delay / 10n ** 9n, delay % 10n ** 9n);
    c.timer_settime(timer[0], 0, times, null);
  };
  return {
    set,
    [Symbol.dispose](): void {
      set(0);
      c.__fpurge(stream);
    },
  };
}

function workerAlarm(message: string): Alarm {
  const code = `let timer;
    const write = () => Deno.stderr.write(new TextEncoder().encode(${JSON.stringify(message)}));
    onmessage = ({ data }) => {
      clearTimeout(timer);
      if (data > 0) timer = setTimeout(() => write().catch(() => {}), data);
    };`;
  const worker = new Worker(`data:text/javascript,${encodeURIComponent(code)}`, { type: "module" });
  return {
    set: (milliseconds) => worker.postMessage(milliseconds),
    [Symbol.dispose](): void {
      worker.postMessage(0);
      worker.terminate();
    },
  };
}
