import type { HiringInstance } from "../format.ts";

/** What a team costs, exactly: its total qualification at the rate S/Q of its dearest member. */
export interface TeamCost {
  /** The number of the member who sets the rate; 0 in an empty team. */
  readonly rateSetter: number;
  readonly totalQualification: number;
  readonly numerator: number;
  readonly denominator: number;
}

export function teamCost(instance: HiringInstance, team: Iterable<number>): TeamCost {
  let [rateSetter, salary, denominator, totalQualification] = [0, 0, 1, 0];
  for (const candidate of team) {
    const qualification = instance.qualifications[candidate - 1];
    totalQualification += qualification;
    if (instance.salaries[candidate - 1] * denominator <= salary * qualification) continue;
    [rateSetter, salary, denominator] = [
      candidate,
      instance.salaries[candidate - 1],
      qualification,
    ];
  }
  return { rateSetter, totalQualification, numerator: totalQualification * salary, denominator };
}

/** An amount in decimals where a few suffice, or else as a fraction: "104.5", "10/3 ≈ 3.3333". */
export function formatMoney(numerator: number, denominator: number): string {
  const rounded = (numerator / denominator).toFixed(4);
  const isExact = numerator % denominator * 10_000 % denominator === 0;
  return isExact ? rounded.replace(/\.?0+$/, "") : `${numerator}/${denominator} ≈ ${rounded}`;
}
