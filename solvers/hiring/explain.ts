import { counted } from "../_io/text.ts";
import { type Explanation, listing } from "../_kit/explanation.ts";
import type { HiringInstance } from "./format.ts";
import { formatMoney, teamCost } from "./method/cost.ts";
import type { HiringPlan } from "./plan.ts";

export function explain(instance: HiringInstance, solution: HiringPlan): Explanation {
  const { budget, salaries, qualifications } = instance;
  const { count, hired, rate, cost } = solution;
  if (count === 0) {
    return [`Hire nobody: every candidate asks for more than the budget of ${budget}.`];
  }

  const { rateSetter, totalQualification } = teamCost(instance, hired);
  const rateText = `${rate.numerator}/${rate.denominator}`;
  const total = formatMoney(cost.numerator, cost.denominator);
  return [
    `Hire ${count} of ${counted(salaries.length, "candidate")}.`,
    `Candidate ${rateSetter} asks the most for a unit of qualification, ${rateText}, ` +
    "and all are paid at that rate:",
    listing(hired, (candidate) => {
      const qualification = qualifications[candidate - 1];
      const pay = formatMoney(qualification * rate.numerator, rate.denominator);
      return `candidate ${candidate} asks ${salaries[candidate - 1]} ` +
        `and gets ${qualification} × ${rateText} = ${pay}`;
    }),
    `Total: ${totalQualification} × ${rateText} = ${total}, within the budget of ${budget}.`,
  ];
}
