import {
  scaledDown,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../../_kit/shrink.ts";
import { type FlightsInstance, LIMITS } from "../format.ts";

export function* smaller(instance: FlightsInstance): Generator<FlightsInstance> {
  yield* withFewerNodes(instance, {
    nodes: instance.rates.length,
    ends: ["from", "to"],
    perEdge: ["miles"],
    perNode: ["rates"],
  });
  yield* withFewerRows(instance, ["from", "to", "miles"]);
  yield* scaledDown(instance, ["miles"]);
  yield* scaledDown(instance, ["fare", "rates"]);
  yield* withSmallerValues(instance, "rates", LIMITS.rate.min);
  yield* withSmallerNumber(instance, "fare", LIMITS.fare.min);
  yield* withSmallerValues(instance, "miles", LIMITS.miles.min);
}
