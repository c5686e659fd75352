import { runCommandLine } from "./dispatch.ts";

Deno.exit(await runCommandLine(Deno.args));
