// The solver of the judge-ready file, which must fit the judge's limit on source size. It has room
// for row weighting and fusion on one thread, but not for annealing, bounds, proofs or Workers.
import { type ChessShowdownInstance, type Placement, read, writeAnswer } from "../format.ts";
import { attacksOf } from "./attacks.ts";
import { reweighingStint } from "./stint.ts";
import { Campaign, mostUrgent } from "./strategy.ts";

const MILLISECONDS = 8_800;

function search(cases: readonly ChessShowdownInstance[]): Promise<Placement[]> {
  const deadline = performance.now() + MILLISECONDS;
  const campaigns = cases.map((instance) => new Campaign(instance, 1));
  for (let next; performance.now() < deadline && (next = mostUrgent(campaigns));) {
    const stint = next.nextStint(Infinity);
    next.record(stint, reweighingStint(attacksOf(stint.instance), stint));
  }
  return Promise.resolve(campaigns.map((campaign) => campaign.placement()));
}

export const solver = { read, search, writeAnswer };
