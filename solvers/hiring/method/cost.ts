import type { HiringInstance } from "../format.ts";

/** What a team costs, exactly: its total qualification at the rate S/Q of its dearest member. */
export interface TeamCost {
  /** The number of the member who sets the rate; 0 in an empty team. */
  readonly rateSetter: number;
  readonly totalQualification: number;
  readonly numerator: number;
  readonly denominator: number;
}

export function teamCost(
  { salaries, qualifications }: HiringInstance,
  team: { readonly length: number; at(member: number): number | undefined },
): TeamCost {
  let [rateSetter, salary, denominator, totalQualification] = [0, 0, 1, 0];
  for (let member = 0; member < team.length; member++) {
    const index = team.at(member)! - 1;
    totalQualification += qualifications[index];
    if (salaries[index] * denominator <= salary * qualifications[index]) continue;
    [rateSetter, salary, denominator] = [index + 1, salaries[index], qualifications[index]];
  }
  return { rateSetter, totalQualification, numerator: totalQualification * salary, denominator };
}

/**
 * An amount in decimals where a few suffice, or else as a fraction: "104.5", "10/3 ≈ 3.3333". One
 * that four decimals would pass off as whole gets a fifth, which is enough as Q is at most 20000.
 */
export function formatMoney(numerator: number, denominator: number): string {
  const rest = numerator % denominator;
  const dollars = (numerator - rest) / denominator;
  if (rest === 0) return String(dollars);
  const isNearlyWhole = Math.min(rest, denominator - rest) * 10_000 < denominator;
  const rounded = dollars + (rest / denominator).toFixed(isNearlyWhole ? 5 : 4).slice(1);
  const isExact = rest * 10_000 % denominator === 0;
  return isExact ? rounded.replace(/0+$/, "") : `${numerator}/${denominator} ≈ ${rounded}`;
}
