// What a judge-ready file needs under an old Node, beyond the syntax that the bundler lowers.

/** What SPOJ runs. The files for other judges need Node 18. */
export const OLD_NODE = "11.12";

/** Methods that Node 11 or 18 lacks, for arrays and typed arrays alike. */
const ARRAY_METHODS: Readonly<Record<string, string>> = {
  at: "(index) { return this[index < 0 ? this.length + index : index]; }",
  findLast: "(test) { return this[this.map((...all) => +!!test(...all)).lastIndexOf(1)]; }",
  toReversed: "() { return this.slice().reverse(); }",
  toSorted: "(order) { return this.slice().sort(order); }",
  toSpliced: "(...edit) { const copy = this.slice(); copy.splice(...edit); return copy; }",
  with: "(index, item) { return this.slice().fill(item, index, index + 1 || undefined); }",
};

const GLOBALS = [
  'if (typeof performance === "undefined") {',
  "  global.globalThis = global;",
  '  global.performance = require("perf_hooks").performance;',
  "}",
];

/** Whether a problem's own judge runs {@link OLD_NODE}, going by where the problem comes from. */
export function needsOldNode(source: string): boolean {
  return source.includes("SPOJ");
}

/** Turns `#name` into `_name`. The bundler would make it a WeakMap, which is many times slower. */
export function withPublicNames(source: string): string {
  return source.replace(
    /#(\w+)/g,
    (word, name) => source.includes(`.${word}`) ? `_${name}` : word,
  );
}

/** Lines that supply what `code` uses and an old Node lacks. They do nothing under a new one. */
export function prelude(code: string, forOldNode: boolean): string {
  const methods = Object.entries(ARRAY_METHODS).filter(([name]) => code.includes(`.${name}(`));
  return [
    ...(forOldNode ? GLOBALS : []),
    ...methods.flatMap(([name, rest]) => [
      "for (const { prototype } of [Array, Object.getPrototypeOf(Int8Array)]) {",
      `  const value = function${rest};`,
      `  if (!prototype.${name}) Object.defineProperty(prototype, "${name}", { value });`,
      "}",
    ]),
  ].map((line) => `${line}\n`).join("");
}
