// The entry of every judge-ready file, for Node and Deno alike.
import {
  type ByteSink,
  lineBufferedSink,
  patientSource,
  writeFully,
} from "../../solvers/_io/descriptor.ts";
import { InputError } from "../../solvers/_io/errors.ts";
import { Tokenizer } from "../../solvers/_io/tokenizer.ts";
import { answerFile, type Solver } from "../../solvers/_kit/solver.ts";

declare const module: { require(name: "fs"): typeof import("node:fs") } | undefined;

interface Host {
  read(buffer: Uint8Array): number | null;
  write: ByteSink;
  warn: ByteSink;
  exit(status: number): void;
}

async function findHost(): Promise<Host> {
  if (typeof Deno !== "undefined") {
    return {
      read: (buffer) => Deno.stdin.readSync(buffer),
      write: lineBufferedSink(Deno.stdout, Deno.build.os),
      warn: (bytes) => Deno.stderr.writeSync(bytes),
      exit: Deno.exit,
    };
  }
  // An old Node has no dynamic import, and an ES module has nothing else.
  const { readSync, writeSync } = typeof module === "object"
    ? module.require("fs")
    : await import("node:fs");
  return {
    read: (buffer) => readSync(0, buffer, 0, buffer.length, null),
    write: (bytes) => writeSync(1, bytes),
    warn: (bytes) => writeSync(2, bytes),
    exit: globalThis.process.exit,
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
    writeFully(host.warn, [new TextEncoder().encode(`stdin:${error.message}\n`)]);
    host.exit(2);
  }
}
