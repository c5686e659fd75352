import { assert, assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import type { ClairvoyantInstance } from "../../../solvers/clairvoyant/format.ts";
import type { ClairvoyantSolution } from "../../../solvers/clairvoyant/plan.ts";

const rising = (a: number, b: number) => a - b;

export function smallCase(random: Random): ClairvoyantInstance {
  const sections = random.between(1, 12);
  const top = random.pick([15, 100, 1_000_000_000]);
  const officeChance = random.pick([0.2, 0.6, 0.9]);
  return {
    fee: random.between(1, random.pick([3, top])),
    offices: Array.from({ length: sections + 1 }, () => +random.chance(officeChance)),
    prices: random.distinct(sections, 1, top).sort(rising),
    inspections: random.distinct(random.between(1, Math.min(sections, 7)), 1, sections).sort(
      rising,
    ),
  };
}

/** Set cover: tries every ticket, overlapping or not, on every set of inspections passed. */
export function bruteForce({ fee, offices, prices, inspections }: ClairvoyantInstance): string {
  const best = Array.from(
    { length: 1 << inspections.length },
    (_, passed) => ({ cost: passed === 0 ? 0 : Infinity, tickets: [] as string[] }),
  );
  for (let start = 1; start < offices.length; start++) {
    for (let end = start + 1; end <= offices.length; end++) {
      const price = prices[end - start - 1] + (start > 1 && offices[start - 1] ? fee : 0);
      const passes = Array.from(inspections)
        .reduce((set, station, i) => set | +(start <= station && station < end) << i, 0);
      best.forEach(({ cost, tickets }, passed) => {
        if (cost + price >= best[passed | passes].cost) return;
        best[passed | passes] = {
          cost: cost + price,
          tickets: [`${start} ${end - start}`, ...tickets],
        };
      });
    }
  }
  const { cost, tickets } = best.at(-1)!;
  return [`${cost} ${tickets.length}`, ...tickets, ""].join("\n");
}

export function replay(instance: ClairvoyantInstance, { cost, tickets }: ClairvoyantSolution) {
  const isPaidFor = new Uint8Array(instance.offices.length);
  let paid = 0;
  for (const { start, sections, price, fee } of tickets) {
    assert(start >= 1 && start + sections <= instance.offices.length, "a ticket is off the line");
    assert(price === instance.prices[sections - 1], "a price is wrong");
    assert(
      fee === (start === 1 ? 0 : instance.offices[start - 1] * instance.fee),
      "a fee is wrong",
    );
    isPaidFor.fill(1, start, start + sections);
    paid += price + fee;
  }
  assert(Array.from(instance.inspections).every((at) => isPaidFor[at]), "caught without a ticket");
  assertEquals(paid, cost);
}
