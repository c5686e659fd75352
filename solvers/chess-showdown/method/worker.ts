// The entry of a Worker: it answers each stint with its outcome.
import { type Stint, stintRunner } from "./stint.ts";

const scope = globalThis as unknown as Pick<Worker, "onmessage" | "postMessage">;
const runStint = stintRunner();

scope.onmessage = ({ data }: MessageEvent<Stint>) => scope.postMessage(runStint(data));
