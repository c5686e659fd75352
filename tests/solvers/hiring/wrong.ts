import type { HiringInstance } from "../../../solvers/hiring/format.ts";
import type { Attempt } from "../../support/problems.ts";

interface Cost {
  total: number;
  salary: number;
  qualification: number;
}

interface Arithmetic {
  rate(salary: number, qualification: number): number;
  exceeds(cost: Cost, budget: number): boolean;
  isCheaper(a: Cost, b: Cost): boolean;
}

const RIGHT: Arithmetic = {
  rate: (salary, qualification) => salary / qualification,
  exceeds: (cost, budget) => cost.total * cost.salary > budget * cost.qualification,
  isCheaper: (a, b) =>
    BigInt(a.total * a.salary) * BigInt(b.qualification) <
      BigInt(b.total * b.salary) * BigInt(a.qualification),
};

/** The editorial's sweep, with one piece of its arithmetic replaced. */
export function sweepWith(mistake: Partial<Arithmetic>): Attempt<HiringInstance> {
  const { rate, exceeds, isCheaper } = { ...RIGHT, ...mistake };
  return ({ budget, salaries, qualifications }) => {
    const rates = Array.from(salaries, (salary, index) => rate(salary, qualifications[index]));
    const order = rates.map((_, index) => index).sort((a, b) => rates[a] - rates[b]);
    const kept = new Int32Array(20_001);
    let [size, total, largest] = [0, 0, 0];
    let best = { size: 0, seen: 0, cost: { total: 0, salary: 0, qualification: 1 } };
    order.forEach((index, rank) => {
      const [salary, qualification] = [salaries[index], qualifications[index]];
      kept[qualification]++;
      [size, total, largest] = [size + 1, total + qualification, Math.max(largest, qualification)];
      while (size > 0 && exceeds({ total, salary, qualification }, budget)) {
        while (kept[largest] === 0) largest--;
        kept[largest]--;
        [size, total] = [size - 1, total - largest];
      }
      const cost = { total, salary, qualification };
      if (size > best.size || (size === best.size && isCheaper(cost, best.cost))) {
        best = { size, seen: rank + 1, cost };
      }
    });
    const team = order.slice(0, best.seen).sort((a, b) => qualifications[a] - qualifications[b]);
    return [best.size, ...team.slice(0, best.size).map((index) => index + 1), ""].join("\n");
  };
}

const asDouble = ({ total, salary, qualification }: Cost) => total * salary / qualification;

export const wrongSolutions: Record<string, Attempt<HiringInstance>> = {
  "first-largest-team": sweepWith({ isCheaper: () => false }),
  "budget-as-double": sweepWith({
    exceeds: (cost, budget) => cost.salary / cost.qualification * cost.total > budget,
  }),
  "costs-as-doubles": sweepWith({ isCheaper: (a, b) => asDouble(a) < asDouble(b) }),
  "costs-as-doubles-last-wins": sweepWith({ isCheaper: (a, b) => asDouble(a) <= asDouble(b) }),
  "rates-as-floats": sweepWith({
    rate: (salary, qualification) => Math.fround(salary / qualification),
  }),
  "cost-rounded-down": sweepWith({
    exceeds: (cost, budget) => Math.floor(asDouble(cost)) > budget,
  }),
  "budget-in-32-bits": sweepWith({ exceeds: (cost, budget) => RIGHT.exceeds(cost, budget | 0) }),
  "budget-divided-by-rate": sweepWith({
    exceeds: (cost, budget) => cost.total > budget / (cost.salary / cost.qualification),
  }),
  "budget-with-a-tolerance": sweepWith({
    exceeds: (cost, budget) => asDouble(cost) > budget * (1 + 1e-9),
  }),
};
