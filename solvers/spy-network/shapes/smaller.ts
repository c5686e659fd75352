import {
  runsOf,
  stepsTowards,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../../_kit/shrink.ts";
import { LIMITS, spellSecurity, type SpyNetworkInstance } from "../format.ts";

/** The instance with each run of a list's securities made sure, and then each made shorter. */
function* withPlainerSecurities(
  instance: SpyNetworkInstance,
  key: "securities" | "headquartersSecurities",
): Generator<SpyNetworkInstance> {
  const values = Array.from(instance[key]);
  for (const [start, end] of runsOf(values.length)) {
    if (values.slice(start, end).every((value) => String(value).length === 1)) continue;
    yield { ...instance, [key]: values.slice().fill(1, start, end) };
  }
  for (const [index, value] of values.entries()) {
    const text = spellSecurity(value);
    for (const length of stepsTowards("0.1".length, Math.max("0.1".length, text.length))) {
      yield { ...instance, [key]: values.with(index, text.slice(0, length)) };
    }
  }
}

export function* smaller(instance: SpyNetworkInstance): Generator<SpyNetworkInstance> {
  for (
    const fewer of withFewerNodes(instance, {
      nodes: instance.enemyContacts.length,
      ends: ["from", "to"],
      perEdge: ["securities", "capacities"],
      perNode: ["headquartersSecurities", "headquartersCapacities", "enemyContacts"],
    })
  ) {
    // Merging two spies can leave a link with its higher end first.
    const from = Array.from(fewer.from, (spy, link) => Math.min(spy, fewer.to[link]));
    const to = Array.from(fewer.to, (spy, link) => Math.max(spy, fewer.from[link]));
    yield { ...fewer, from, to };
  }
  yield* withFewerRows(instance, ["from", "to", "securities", "capacities"]);
  yield* withSmallerNumber(instance, "messages", LIMITS.messages.min);
  yield* withSmallerValues(instance, "headquartersCapacities", LIMITS.headquartersCapacity.min);
  yield* withSmallerValues(instance, "capacities", LIMITS.capacity.min);
  yield* withPlainerSecurities(instance, "securities");
  yield* withPlainerSecurities(instance, "headquartersSecurities");
}
