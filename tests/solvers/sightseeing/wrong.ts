import type { SightseeingInstance } from "../../../solvers/sightseeing/format.ts";
import type { Attempt } from "../../support/problems.ts";

interface Rules {
  /** Whether a way between two new spots may pass this one. */
  mayPass(spot: number, instance: SightseeingInstance): boolean;
  /** Whether the tour goes on after seeing the goal. */
  goesOn: boolean;
  /** The fee between spots that no road joins. */
  infinity: number;
  lowest: number;
  seesEverything: boolean;
  /** Whether the loop over the spot in between is the innermost of the three. */
  viaInnermost: boolean;
  /** The profit that marks a state as not reached. */
  unreached: number;
}

const RIGHT: Rules = {
  mayPass: () => true,
  goesOn: true,
  infinity: Infinity,
  lowest: -Infinity,
  seesEverything: false,
  viaInnermost: false,
  unreached: -Infinity,
};

function feeTable(
  instance: SightseeingInstance,
  { mayPass, infinity, viaInnermost }: Rules,
): number[][] {
  const spots = Array.from(instance.satisfactions, (_, spot) => spot);
  const fees = spots.map((a) => spots.map((b) => a === b ? 0 : infinity));
  Array.from(instance.fees).forEach((fee, road) => {
    const [a, b] = [instance.from[road] - 1, instance.to[road] - 1];
    fees[a][b] = fees[b][a] = fee;
  });
  const vias = spots.filter((spot) => mayPass(spot + 1, instance));
  for (const round of viaInnermost ? [vias] : vias.map((via) => [via])) {
    for (const row of fees) {
      for (const b of spots) {
        for (const via of round) row[b] = Math.min(row[b], row[via] + fees[via][b]);
      }
    }
  }
  return fees;
}

/** The editorial's table by set and last spot, with one of its rules replaced. */
function tableWith(mistake: Partial<Rules>): Attempt<SightseeingInstance> {
  const rules = { ...RIGHT, ...mistake };
  return (instance) => {
    const { satisfactions } = instance;
    const [start, goal] = [instance.start - 1, instance.goal - 1];
    const fees = feeTable(instance, rules);
    const profits = Array.from({ length: 1 << fees.length }, () => fees.map(() => -Infinity));
    profits[1 << start][start] = satisfactions[start];
    let best = -Infinity;
    profits.forEach((row, set) =>
      row.forEach((profit, last) => {
        if (profit === rules.unreached) return;
        if ((set >> goal) & 1) {
          const ending = profit - fees[last][goal];
          if (!rules.seesEverything || set === profits.length - 1) best = Math.max(best, ending);
          if (!rules.goesOn) return;
        }
        fees[last].forEach((fee, next) => {
          if ((set >> next) & 1) return;
          const after = profits[set | (1 << next)];
          after[next] = Math.max(after[next], profit - fee + satisfactions[next]);
        });
      })
    );
    return `${Math.max(best, rules.lowest)}\n`;
  };
}

export const wrongSolutions: Record<string, Attempt<SightseeingInstance>> = {
  "no-revisits": tableWith({ mayPass: () => false }),
  "never-back-to-start": tableWith({ mayPass: (spot, { start }) => spot !== start }),
  "stops-at-the-goal": tableWith({ goesOn: false, mayPass: (spot, { goal }) => spot !== goal }),
  "never-negative": tableWith({ lowest: 0 }),
  "small-infinity": tableWith({ infinity: 10_001 }),
  "sees-everything": tableWith({ seesEverything: true }),
  "loops-in-the-wrong-order": tableWith({ viaInnermost: true }),
  "minus-one-is-unreached": tableWith({ unreached: -1 }),
};
