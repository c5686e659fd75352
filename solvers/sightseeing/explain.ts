import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { SightseeingInstance } from "./format.ts";
import type { SightseeingSolution } from "./plan.ts";

export function explain(instance: SightseeingInstance, solution: SightseeingSolution): Explanation {
  const { satisfactions, start, goal } = instance;
  const { profit, satisfaction, fees, walk, roads } = solution;
  return [
    `Tour from spot ${start} to spot ${goal}, seeing ${new Set(walk).size} of ` +
    `${counted(satisfactions.length, "spot")}:`,
    listing(walk, (spot, step) => {
      const enjoy = `enjoy ${satisfactions[spot - 1]}`;
      if (step === 0) return `start at spot ${spot}: ${enjoy}`;
      const road = roads[step - 1];
      return `road ${road} to spot ${spot}: pay ${instance.fees[road - 1]}, ` +
        (walk.indexOf(spot) === step ? enjoy : "seen before");
    }),
    `Profit: satisfaction ${satisfaction} − fees ${fees} = ${profit}.`,
  ];
}
