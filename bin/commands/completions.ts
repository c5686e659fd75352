import { type Call, EXIT } from "../cli/command.ts";
import { requireKnown } from "../cli/suggest.ts";
import { print } from "../cli/terminal.ts";
import { bashScript } from "../completions/bash.ts";
import { fishScript } from "../completions/fish.ts";
import { SHELLS } from "../completions/words.ts";
import { zshScript } from "../completions/zsh.ts";
import { COMMANDS } from "../specs/mod.ts";

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

export function run(call: Call): number {
  const shell = requireKnown("shell", call.operands[0], SHELLS) as (typeof SHELLS)[number];
  print(SCRIPTS[shell](COMMANDS));
  return EXIT.success;
}
