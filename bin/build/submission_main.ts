// The entry of every judge-ready file, for Node and Deno alike.
import { type ByteSink, patientSource, writeFully } from "../../solvers/_io/descriptor.ts";
import { InputError } from "../../solvers/_io/errors.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import { answerFile, type Solver } from "../../solvers/_kit/solver.ts";

interface Host {
  read(buffer: Uint8Array): number | null;
  write: ByteSink;
  exit(status: number): void;
}

async function findHost(): Promise<Host> {
  if (typeof Deno !== "undefined") {
    return {
      read: (buffer) => Deno.stdin.readSync(buffer),
      write: (bytes) => Deno.stdout.writeSync(bytes),
      exit: Deno.exit,
    };
  }
  // Only a dynamic import works both in CommonJS and in a module.
  const { readSync, writeSync } = await import("node:fs");
  return {
    read: (buffer) => readSync(0, buffer, 0, buffer.length, null),
    write: (bytes) => writeSync(1, bytes),
    exit: (status) => globalThis.process.exit(status),
  };
}

/** Answers standard input on standard output. */
export async function main(solver: Solver): Promise<void> {
  const host = await findHost();
  try {
    const input = new Tokenizer(patientSource(host.read));
    writeFully(host.write, (await answerFile(solver, input, { threads: 1 })).chunks());
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    console.error(`stdin:${error.message}`);
    host.exit(2);
  }
}
