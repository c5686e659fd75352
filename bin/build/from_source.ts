// The command line as a task, for where bin/optima cannot run. A task starts in the checkout, but
// the user's paths are relative to the folder that it was called from.
Deno.chdir(Deno.env.get("INIT_CWD") ?? ".");
await import("../main.ts");
