import { scaledDown, withFewerNodes, withFewerRows, withSmallerValues } from "../../_kit/shrink.ts";
import { LIMITS, type SightseeingInstance } from "../format.ts";
import { lowerEndsFirst } from "./towns.ts";

export function* smaller(instance: SightseeingInstance): Generator<SightseeingInstance> {
  const fewerSpots = withFewerNodes(instance, {
    nodes: instance.satisfactions.length,
    ends: ["from", "to"],
    perEdge: ["fees"],
    perNode: ["satisfactions"],
    marks: ["start", "goal"],
  });
  for (const fewer of fewerSpots) yield lowerEndsFirst(fewer);
  yield* withFewerRows(instance, ["from", "to", "fees"]);
  yield* scaledDown(instance, ["satisfactions", "fees"]);
  yield* withSmallerValues(instance, "satisfactions", LIMITS.satisfaction.min);
  yield* withSmallerValues(instance, "fees", LIMITS.fee.min);
}
