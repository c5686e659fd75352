import {
  scaledDown,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../../_kit/shrink.ts";
import { LIMITS, type WarehousesInstance } from "../format.ts";

export function* smaller(instance: WarehousesInstance): Generator<WarehousesInstance> {
  const graph = {
    nodes: instance.capacities.length,
    ends: ["from", "to"],
    perNode: ["capacities"],
  } as const;
  yield* withFewerNodes(instance, graph);
  yield* withFewerRows(instance, ["from", "to"]);
  yield* scaledDown(instance, ["goods", "capacities"]);
  yield* withSmallerNumber(instance, "goods", LIMITS.goods.min);
  yield* withSmallerValues(instance, "capacities", LIMITS.capacity.min);
}
