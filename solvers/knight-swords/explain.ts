import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { KnightSwordsInstance } from "./format.ts";
import type { KnightSwordsSolution } from "./plan.ts";

export function explain(
  instance: KnightSwordsInstance,
  solution: KnightSwordsSolution,
): Explanation {
  const { values, walk, roads, forgedOn } = solution;
  return [
    `Walk from city 1 to city ${instance.cities} in ${counted(roads.length, "day")} ` +
    `of the ${instance.days} allowed:`,
    listing(
      roads,
      (road, index) =>
        `day ${index + 1}: road ${road} from city ${walk[index]} to city ${walk[index + 1]}`,
    ),
    "Have the swords forged on the way:",
    listing(
      forgedOn,
      (day, sword) =>
        day === null
          ? `sword ${sword + 1} stays at 0`
          : `sword ${sword + 1} becomes ${values[sword]} on day ${day}, on road ${roads[day - 1]}`,
    ),
    `Final values: ${values.join(" ")}.`,
  ];
}
