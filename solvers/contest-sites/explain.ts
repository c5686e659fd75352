import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import { type ContestSitesInstance, MAIN_SITE, SECOND_SITE } from "./format.ts";
import type { ContestSitesPlan } from "./plan.ts";

export function explain(
  instance: ContestSitesInstance,
  solution: ContestSitesPlan,
): Explanation {
  if (!solution.possible) return whyImpossible(instance, solution);
  const { groups, roadsToMain, roadsToSecond } = solution;
  const attending = [0, 0, 0];
  for (let index = 0; index < groups.length; index++) {
    const { site, competitors } = groups.at(index);
    attending[site] += competitors;
  }
  return [
    `Send ${counted(attending[MAIN_SITE], "competitor")} to site 1 and ${attending[SECOND_SITE]} ` +
    `to site 2, which has ${counted(instance.seats, "seat")}:`,
    listing(groups, ({ town, site, competitors, distance }) => {
      const road = (site === MAIN_SITE ? roadsToMain : roadsToSecond).at(town - 1);
      if (road === null) return `town ${town}: ${competitors} at home at site ${site}, 0 km`;
      const next = instance.to[road - 1];
      const via = next === site ? "" : ` via town ${next}`;
      return `town ${town}: ${competitors} to site ${site}${via}, ` +
        `${competitors} × ${distance} = ${competitors * distance} km`;
    }),
    `Total: ${solution.distance} km.`,
  ];
}

function whyImpossible(
  { competitors, seats }: ContestSitesInstance,
  { stranded, needSeats }: ContestSitesPlan,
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
