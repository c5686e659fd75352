// Runs stints, here or in a Worker.
import { type Attacks, attacksOf, type Posts, totalCost } from "./attacks.ts";
import { lagrangianBound, roundedUp } from "./bound.ts";
import { provenBest } from "./exact.ts";
import { annealingStint, type Outcome, reweighingStint, type Stint } from "./stint.ts";

const MOST_KINGS_TO_PROVE = 24;
const PROOF_NODES = 50_000;

/** A function that runs stints, and keeps each board's tables from one to the next. */
export function stintRunner(): (stint: Stint) => Outcome {
  const tables: Record<string, Attacks> = {};
  return (stint) => {
    const attacks = tables[JSON.stringify(stint.instance)] ??= attacksOf(stint.instance);
    const outcome = (stint.anneals ? annealingStint : reweighingStint)(attacks, stint);
    return stint.surveys ? { ...outcome, ...survey(attacks, outcome.best) } : outcome;
  };
}

/** A lower bound, and on a small board the optimum. */
function survey(attacks: Attacks, known: Posts): Omit<Outcome, "walk"> {
  const bound = lagrangianBound(attacks, totalCost(attacks.costs, known));
  const proven = attacks.kings.length <= MOST_KINGS_TO_PROVE &&
    provenBest(attacks, bound, known, PROOF_NODES);
  if (proven) return { best: proven, lowerBound: totalCost(attacks.costs, proven) };
  return { best: known, lowerBound: roundedUp(bound.value, attacks.costs) };
}
