import { counted, excerpt } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { SpyNetworkInstance } from "./format.ts";
import { HEADQUARTERS } from "./method/network.ts";
import { briefly } from "./method/rounding.ts";
import { costOf, type Security } from "./method/security.ts";
import type { SpyNetworkSolution } from "./plan.ts";

const SPIES_TO_A_LINE = 6;

function nameOf(node: number): string {
  return node === HEADQUARTERS ? "headquarters" : `spy ${node}`;
}

/** e^−cost to seven digits, with an exponent if it is small. */
function roughly(cost: number): string {
  const power = -cost / Math.LN10;
  if (power > -300) return String(Number(Math.exp(-cost).toPrecision(7)));
  return `${Number((10 ** (power - Math.floor(power))).toPrecision(7))}e${Math.floor(power)}`;
}

function inLines<Item>(
  items: readonly Item[],
  spell: (item: Item) => string,
  joint: string,
): string[] {
  return Array.from({ length: Math.ceil(items.length / SPIES_TO_A_LINE) }, (_, line) => {
    const part = items.slice(line * SPIES_TO_A_LINE, (line + 1) * SPIES_TO_A_LINE);
    return part.map(spell).join(joint);
  });
}

function explainPaths({ reliability, paths }: SpyNetworkSolution, total: number): Explanation {
  const lines: string[] = [];
  let costSoFar = 0;
  for (const { messages, spies, securities } of paths) {
    const cost = securities.reduce((sum: number, security) => sum + costOf(security), 0);
    const stops = inLines(spies, String, " → ");
    const factors = inLines(
      securities,
      (security: Security) => excerpt(String(security), 25),
      " × ",
    );
    const before = roughly(costSoFar);
    costSoFar += messages * cost;
    stops.forEach((part, line) => {
      const isLast = line === stops.length - 1;
      const lead = line === 0 ? `${counted(messages, "message")}: headquarters` : "  …";
      lines.push(
        `${lead} → ${part} → ${isLast ? "enemy" : "…"}, at ${line === 0 ? "" : "… × "}${
          factors[line]
        }` +
          (isLast && spies.length > 1 ? ` = ${roughly(cost)}` : ""),
      );
    });
    lines.push(`  so far ${before} × ${roughly(cost)}^${messages} = ${roughly(costSoFar)}`);
  }
  return [
    `Send ${counted(total, "message")} along ${counted(paths.length, "path")} through the spies:`,
    listing(lines, (line) => line),
    `Reliability, to five significant digits: ${briefly(reliability!)}.`,
  ];
}

function explainBottleneck({ bottleneck }: SpyNetworkSolution, total: number): Explanation {
  if (bottleneck.length === 0) {
    return ["No plan exists: no chain of usable contacts leads from headquarters to the enemy."];
  }
  const most = bottleneck.reduce((sum, { capacity }) => sum + capacity, 0);
  return [
    "No plan exists. Every message must use one of these contacts:",
    listing(
      bottleneck,
      ({ from, to, capacity }) => `${nameOf(from)} → ${nameOf(to)} carries ${capacity}`,
    ),
    `Total: ${counted(most, "message")}, short of the ${total} to be sent.`,
  ];
}

export function explain(instance: SpyNetworkInstance, solution: SpyNetworkSolution): Explanation {
  return (solution.possible ? explainPaths : explainBottleneck)(solution, instance.messages);
}
