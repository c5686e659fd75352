// The greatest product of securities is the least sum of −ln S, so the plan is a minimum-cost flow
// of K messages: O(K·N²) by successive shortest paths. Doubles settle the five digits unless the
// value is very near a half, and then long integers do.
import type { Tokenizer } from "../_io/tokenizer.ts";
import type { ExactSolver } from "../_kit/solver.ts";
import { RELIABILITY_FLOOR, type SpyNetworkInstance, write } from "./format.ts";
import { rerouteToReach } from "./method/near_ties.ts";
import { Network } from "./method/network.ts";
import { readInstance } from "./method/reader.ts";
import { costError, fiveDigits } from "./method/rounding.ts";
import { Router } from "./method/router.ts";
import { costOf, type Security } from "./method/security.ts";

export interface SpyNetworkAnswer {
  /** The greatest reliability, as the judge wants it written. */
  readonly reliability: string;
  /** It holds a plan that rounds to that, or else as many messages as can be sent. */
  readonly network: Network;
  readonly router: Router;
}

export const solver: ExactSolver<SpyNetworkInstance, SpyNetworkAnswer> = {
  read,
  write,
  solve,
  writeAnswer: (output, { reliability }) => output.text(`${reliability}\n`),
};

/** What is printed when the messages cannot all be sent. */
export const NO_PLAN = "0";

/** Above the floor means by one part in 10^100, since a tie could take any precision to prove. */
const ABOVE_FLOOR = String(RELIABILITY_FLOOR).replace("e", `.${"1".padStart(100, "0")}e`);

export function solve(instance: SpyNetworkInstance): SpyNetworkAnswer {
  const { network, router, error, reaches } = route(instance);
  const isPossible = router.sent === instance.messages;
  const reliability = isPossible ? fiveDigits(router.cost, error, reaches) : NO_PLAN;
  return { reliability, network, router };
}

/** The best plan by doubles, how far its cost may be from the true least, and the exact test. */
interface Routing {
  readonly network: Network;
  readonly router: Router;
  readonly error: number;
  reaches(bound: Security): boolean;
}

function route(instance: SpyNetworkInstance): Routing {
  const network = new Network(instance);
  const router = new Router(network);
  router.send(instance.messages);
  const error = costError(router.cost, router.sent * network.nodes);
  const reaches = (bound: Security): boolean =>
    rerouteToReach(network, router.search.potentials(), error, bound);
  return { network, router, error, reaches };
}

/** The contest makes one promise about the answer itself, so validating means solving. */
function read(input: Tokenizer): SpyNetworkInstance[] {
  const instance = readInstance(input);
  if (input.contest && !isAboveFloor(instance)) {
    input.fail(`the best plan's reliability must be above ${RELIABILITY_FLOOR}, and is not`);
  }
  input.endLine();
  return [instance];
}

function isAboveFloor(instance: SpyNetworkInstance): boolean {
  const { router, error, reaches } = route(instance);
  if (router.sent < instance.messages) return true;
  const margin = costOf(RELIABILITY_FLOOR) - router.cost;
  return Math.abs(margin) > error ? margin > 0 : reaches(ABOVE_FLOOR);
}
