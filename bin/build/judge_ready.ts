// One problem's solver as one script, in the most readable form that fits a judge's size limit.
import { join } from "node:path";
import { exists } from "../cli/files.ts";
import { KERNELS } from "./artifacts.ts";
import { OLD_NODE, prelude, withPublicNames } from "./old_node.ts";
import { ROOT } from "./task.ts";

/** The bundler behind `deno bundle`, which can neither lower syntax nor minify by degrees. */
const ESBUILD = "npm:esbuild@0.25.5";
const LINE_LENGTH = 120;

interface Form {
  readonly name: string;
  readonly options?: Readonly<Record<string, boolean | number>>;
  finish?(code: string): string;
}

/** From the longest to the shortest. All but the last keep every name. */
export const FORMS: readonly Form[] = [
  { name: "readable" },
  {
    name: "without comments",
    finish: (code) =>
      code.replace(/^ *\/\*\*[^]*?\*\/\n/gm, "")
        .replace(/^(?: {2})+/gm, (indent) => "\t".repeat(indent.length / 2)),
  },
  { name: "without spacing", options: { minifyWhitespace: true, lineLimit: LINE_LENGTH } },
  { name: "minified", options: { minify: true, lineLimit: LINE_LENGTH } },
];

interface Hooks {
  onLoad(
    files: { filter: RegExp },
    load: (file: { path: string }) => { contents: string; loader: "ts" },
  ): void;
}

/** A problem's script in this form. With `forOldNode`, it also runs under {@link OLD_NODE}. */
export async function script(id: string, form: Form, forOldNode: boolean): Promise<string> {
  const { build } = await import(ESBUILD);
  const setup = (hooks: Hooks): void =>
    hooks.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const source = sourceOf(path);
      return { contents: forOldNode ? withPublicNames(source) : source, loader: "ts" };
    });
  const contents = `import { solver } from "./${solverFile(id)}";
    import { main } from "./bin/build/submission_main.ts";
    main(solver);`;
  const { outputFiles: [{ text }] } = await build({
    stdin: { contents, resolveDir: ROOT, sourcefile: "main" },
    absWorkingDir: ROOT,
    bundle: true,
    write: false,
    logLevel: "silent",
    // With nothing to import or export, this format is plain script that is also a valid module.
    format: "esm",
    platform: "node",
    target: `node${forOldNode ? OLD_NODE : 18}`,
    supported: { "dynamic-import": true, "node-colon-prefix-import": true },
    tsconfigRaw: { compilerOptions: { useDefineForClassFields: !forOldNode } },
    plugins: [{ name: "sources", setup }],
    ...form.options,
  });
  const code = prelude(text, forOldNode) + text;
  return form.finish?.(code) ?? code;
}

/** A solver that needs what a judge lacks, such as Workers, has a plainer one beside it. */
function solverFile(id: string): string {
  const plainer = `solvers/${id}/method/submission.ts`;
  return exists(join(ROOT, plainer)) ? plainer : `solvers/${id}/solve.ts`;
}

/** A module's text, with each kernel's plain twin in its place. */
function sourceOf(path: string): string {
  const isKernel = KERNELS.some((folder) => path === join(ROOT, folder, "mod.ts"));
  return isKernel ? 'export * from "./plain.ts";' : Deno.readTextFileSync(path);
}
