import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { WarehousesInstance } from "./format.ts";
import type { WarehousesSolution } from "./plan.ts";

export function explain(
  { goods, capacities }: WarehousesInstance,
  { stored, warehouses }: WarehousesSolution,
): Explanation {
  let total = 0;
  const totals = warehouses.map(({ load }) => total += load);
  return [
    `Build on ${warehouses.length} of ${counted(capacities.length, "lot")}, ` +
    "with no corridor between any two:",
    listing(
      warehouses,
      ({ lot, load }, index) =>
        `lot ${lot} stores ${load} of the ${capacities[lot - 1]} that fit, ` +
        `making ${totals[index]}`,
    ),
    `Total: ${counted(stored, "ton")}, ` +
    (stored === goods
      ? "which is all the goods."
      : `with no room for the other ${goods - stored}.`),
  ];
}
