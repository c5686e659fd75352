// The languages that a source file may be in, with the flags that judges use.

/** What a language's commands are made from. */
export interface Job {
  /** The first of the language's tools that is installed. */
  readonly tool: string;
  readonly source: string;
  /** Where the compiler puts the program, in a folder of our own. */
  readonly output: string;
}

export interface Language {
  readonly name: string;
  readonly endings: readonly string[];
  /** Its compiler or interpreter, by each name that it may have. */
  readonly tools: readonly string[];
  build?(job: Job): string[];
  /** The compiler's output, if absent. */
  run?(job: Job): string[];
}

export const LANGUAGES: readonly Language[] = [
  {
    name: "C++",
    endings: [".cpp", ".cc", ".cxx"],
    tools: ["g++", "clang++"],
    build: ({ tool, source, output }) => [tool, "-std=gnu++20", "-O2", "-o", output, source],
  },
  {
    name: "Python",
    endings: [".py"],
    tools: ["python3"],
    run: ({ tool, source }) => [tool, "-B", source],
  },
];
