import {
  scaledDown,
  withFewerNodes,
  withFewerRows,
  withSmallerNumber,
  withSmallerValues,
} from "../../_kit/shrink.ts";
import { type KnightSwordsInstance, LIMITS } from "../format.ts";

export function* smaller(instance: KnightSwordsInstance): Generator<KnightSwordsInstance> {
  yield* withFewerRows(instance, ["offers"]);
  yield* withSmallerCountry(instance);
  yield* withSmallerNumber(instance, "days", LIMITS.days.min);
  for (const [sword, column] of instance.offers.entries()) {
    const steps = [
      scaledDown({ column }, ["column"]),
      withSmallerValues({ column }, "column", LIMITS.offer.min),
    ];
    for (const step of steps) {
      for (const { column } of step) {
        yield { ...instance, offers: instance.offers.with(sword, column) };
      }
    }
  }
}

/** Fewer cities or roads. A shorter walk may need fewer days for the same fault to show. */
function* withSmallerCountry(instance: KnightSwordsInstance): Generator<KnightSwordsInstance> {
  const numbered = { ...instance, rows: Array.from(instance.from, (_, row) => row) };
  const steps = [
    withFewerNodes(numbered, {
      nodes: instance.cities,
      ends: ["from", "to"],
      perEdge: ["rows"],
      count: "cities",
    }),
    withFewerRows(numbered, ["from", "to", "rows"]),
  ];
  for (const step of steps) {
    for (const { rows, ...rest } of step) {
      const offers = instance.offers.map((column) => rows.map((row) => column[row]));
      const lost = instance.cities - rest.cities;
      for (const saved of new Set([0, lost, 2 * lost])) {
        yield { ...rest, offers, days: instance.days - saved };
      }
    }
  }
}
