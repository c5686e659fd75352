import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { ClairvoyantInstance } from "./format.ts";
import type { ClairvoyantSolution } from "./plan.ts";

export function explain(instance: ClairvoyantInstance, solution: ClairvoyantSolution): Explanation {
  const { cost, tickets } = solution;
  const fees = tickets.filter(({ fee }) => fee > 0).length;
  return [
    `Pass ${counted(instance.inspections.length, "inspection")} with ` +
    `${counted(tickets.length, "ticket")}:`,
    listing(tickets, ({ start, sections, price, fee }) => {
      const seller = start === 1 && instance.offices[0] === 1 ? "office" : "inspector";
      const paid = fee === 0 ? price : `${price} + a fee of ${fee} = ${price + fee}`;
      return `station ${start} to ${start + sections}, ${counted(sections, "section")}, ` +
        `from the ${seller}: ${paid}`;
    }),
    `Total: ${cost - fees * instance.fee} in prices + ${fees} × ${instance.fee} in fees = ${cost}.`,
  ];
}
