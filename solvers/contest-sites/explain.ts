import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import { type ContestSitesInstance, MAIN_SITE, SECOND_SITE } from "./format.ts";
import type { ContestSitesSolution } from "./plan.ts";

export function explain(
  instance: ContestSitesInstance,
  solution: ContestSitesSolution,
): Explanation {
  if (!solution.possible) return whyImpossible(instance, solution);
  const { groups, roadsToMain, roadsToSecond } = solution;
  const attending = (site: number): number =>
    groups.reduce((sum, group) => sum + (group.site === site ? group.competitors : 0), 0);
  return [
    `Send ${counted(attending(MAIN_SITE), "competitor")} to site 1 and ${attending(SECOND_SITE)} ` +
    `to site 2, which has ${counted(instance.seats, "seat")}:`,
    listing(groups, ({ town, site, competitors, distance }) => {
      const road = (site === MAIN_SITE ? roadsToMain : roadsToSecond)[town - 1];
      if (road === null) return `town ${town}: ${competitors} at home at site ${site}, 0 km`;
      const next = instance.to[road - 1];
      return `town ${town}: ${competitors} to site ${site}${
        next === site ? "" : ` via town ${next}`
      }` +
        `, ${competitors} × ${distance} = ${competitors * distance} km`;
    }),
    `Total: ${solution.distance} km.`,
  ];
}

function whyImpossible(
  { competitors, seats }: ContestSitesInstance,
  { stranded, needSeats }: ContestSitesSolution,
): Explanation {
  if (stranded.length === 0) {
    return [
      `Impossible: ${counted(needSeats, "competitor")} can reach only site 2, ` +
      `which has ${counted(seats, "seat")}.`,
    ];
  }
  return [
    `Impossible: no roads lead to either site from ${counted(stranded.length, "town")}:`,
    listing(
      stranded,
      (town) => `town ${town}, with ${counted(competitors[town - 1], "competitor")}`,
    ),
  ];
}
