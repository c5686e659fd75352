import { assertEquals } from "@std/assert";
import { onTerminal, streamTest } from "../../support/streams.ts";

const CLEAR = "\r\x1b[K";

/** Runs `work` as a solve, on a terminal. Without FFI the alarm is a Worker's, as on macOS. */
function shownBy(work: string, cwd: string, flags: string[], options = {}) {
  const specifier = (name: string) =>
    JSON.stringify(import.meta.resolve(`../../../bin/cli/${name}`));
  Deno.writeTextFileSync(
    `${cwd}/main.js`,
    `import { exists, openInput } from ${specifier("files.ts")};
    import { sayingStillWorking } from ${specifier("still_working.ts")};
    const nap = (time) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, time);
    await sayingStillWorking(() => { ${work} });
    console.log("done");`,
  );
  const importMap = import.meta.resolve("../../../bin/offline/import_map.json");
  const deno = [Deno.execPath(), "run", "-A", "--no-config", `--import-map=${importMap}`];
  return onTerminal([...deno, ...flags, "main.js"], { cwd, awaited: "Still working", ...options });
}

for (const flags of [[], ["--deny-ffi"]]) {
  streamTest(`a long solve says so while it runs, and then unsays it ${flags}`, async (cwd) => {
    const work = `for (let naps = 0; naps < 3000 && !exists("seen"); naps++) nap(20);`;
    assertEquals(
      await shownBy(work, cwd, flags),
      `${CLEAR}Still working. Ctrl-C gives up.${CLEAR}done\r\n`,
    );
  });

  streamTest(`waiting for typed input is not working ${flags}`, async (cwd) => {
    const work = "openInput().source(new Uint8Array(9));";
    assertEquals(
      await shownBy(work, cwd, flags, { pause: 3, input: "1\n" }),
      "Waiting for input: type or paste it, then press Ctrl-D.\r\ndone\r\n",
    );
  });
}
