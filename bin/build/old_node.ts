// What a judge-ready file needs under the Node of SPOJ, beyond the syntax that the bundler lowers.

export const OLD_NODE = "11.12";

/** Methods that came later, for arrays and typed arrays alike. */
const ARRAY_METHODS: Readonly<Record<string, string>> = {
  at: "(index) { return this[index < 0 ? this.length + index : index]; }",
  findLast: "(test) { return this[this.map((...all) => +!!test(...all)).lastIndexOf(1)]; }",
  toReversed: "() { return this.slice().reverse(); }",
  toSorted: "(order) { return this.slice().sort(order); }",
};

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
export function prelude(code: string): string {
  const methods = Object.entries(ARRAY_METHODS).filter(([name]) => code.includes(`.${name}(`));
  return [
    'if (typeof performance === "undefined") {',
    "  global.globalThis = global;",
    '  global.performance = require("perf_hooks").performance;',
    "}",
    ...methods.flatMap(([name, rest]) => [
      "for (const { prototype } of [Array, Object.getPrototypeOf(Int8Array)]) {",
      `  const value = function${rest};`,
      `  if (!prototype.${name}) Object.defineProperty(prototype, "${name}", { value });`,
      "}",
    ]),
  ].map((line) => `${line}\n`).join("");
}
