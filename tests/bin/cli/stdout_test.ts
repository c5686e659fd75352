import { assert, assertEquals, assertMatch } from "@std/assert";
import { STREAM_KINDS, streamTest, withSlowPeer } from "../../support/streams.ts";
import { OPTIMA, optima, run, systemTest } from "../../support/system.ts";

const EVERYONE = `40000 10000000000\n${"1 1\n".repeat(40_000)}`;

for (const kind of STREAM_KINDS) {
  streamTest(`commands read and write exact bytes on a non-blocking ${kind}`, async () => {
    const calls = ["solve hiring", "solve hiring --json", "--version", "validate io-bot"];
    await Promise.all(calls.map(async (call) => {
      const args = call.split(" ");
      const found = await withSlowPeer(kind, [OPTIMA, ...args], { input: EVERYONE });
      const expected = await optima(args, { input: EVERYONE });
      const stderr = found.stderr.replace(/^Waiting for input.*\n/, "");
      assertEquals([found.code, stderr], [expected.code, expected.stderr], call);
      assert(found.stdout === expected.stdout, call);
    }));
  });
}

/** The status of a call whose stdout was closed before it began. */
async function statusUnread(call: string, cwd?: string) {
  const script = `mkfifo gone; : <gone & exec >gone; wait; rm gone; exec "$0" ${call}`;
  const { code, stderr } = await run("sh", ["-c", script, OPTIMA], { cwd });
  return `${code}${stderr}`;
}

systemTest("a closed pipe leaves a finished command its status", async (cwd) => {
  Deno.writeTextFileSync(`${cwd}/in`, "1 5\n5 1\n");
  Deno.writeTextFileSync(`${cwd}/right`, "1\n1\n");
  Deno.writeTextFileSync(`${cwd}/wrong`, "0\n");
  const expected = {
    "solve io-bot --sample 1 --explain": /^0$/,
    "generate hiring --size 1000": /^0$/,
    "check hiring in right": /^0$/,
    "check hiring in wrong": /^1$/,
    "check hiring in right wrong --json": /^2$/,
    "validate hiring wrong": /^1wrong:1:1/,
    "stress hiring -- true": /^1/,
  };
  for (const [call, status] of Object.entries(expected)) {
    assertMatch(await statusUnread(call, cwd), status, call);
  }
});

systemTest("a closed pipe ends a command that has work left, and not as a success", async (cwd) => {
  assertEquals(await statusUnread("judge hiring -- true", cwd), "141");
});
