// A message that appears on stderr after a delay, even while this thread is busy.
import { addressOf, cFunction } from "./c_library.ts";

export interface Alarm extends Disposable {
  /** Writes the message in so many milliseconds from now; with 0, never. */
  set(milliseconds: number): void;
}

const TIMERS = "librt.so.1";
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
  const fdopen = cFunction("fdopen", { parameters: ["i32", "buffer"], result: "u64" });
  const fputs = cFunction("fputs", { parameters: ["buffer", "u64"], result: "i32" });
  const purge = cFunction("__fpurge", { parameters: ["u64"], result: "void" });
  const createTimer = cFunction("timer_create", {
    parameters: ["i32", "buffer", "buffer"],
    result: "i32",
  }, TIMERS);
  const setTimer = cFunction("timer_settime", {
    parameters: ["u64", "i32", "buffer", "pointer"],
    result: "i32",
  }, TIMERS);
  const cString = (text: string): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${text}\0`);
  const stream = fdopen(2, cString("w"));
  // A struct sigevent: the argument; a signal and the kind of event; the function.
  const event = new BigUint64Array(SIGEVENT_WORDS);
  event.set([stream, SIGEV_THREAD << 32n, Deno.UnsafePointer.value(addressOf("fflush"))]);
  const timer = new BigUint64Array(1);
  if (stream === 0n || createTimer(CLOCK_MONOTONIC, event, timer) !== 0) {
    throw new Error("the system has no timer to spare");
  }
  fputs(cString(message), stream);
  const set = (milliseconds: number): void => {
    // A struct itimerspec: no repeats, and then the delay in seconds and nanoseconds.
    const delay = BigInt(Math.ceil(milliseconds * 1e6));
    const times = BigInt64Array.of(0n, 0n, delay / 10n ** 9n, delay % 10n ** 9n);
    setTimer(timer[0], 0, times, null);
  };
  return {
    set,
    [Symbol.dispose](): void {
      set(0);
      purge(stream);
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
