// The greatest product of securities is the least sum of −ln S, so the plan is a minimum-cost flow
// of K messages: O(K·N²) by successive shortest paths. Doubles settle the five digits unless the
// value is very near a half, and then exact decimals do.
import { type ExactDecimal, exactDecimal } from "../_io/decimal.ts";
import type { Tokenizer } from "../_io/tokenizer.ts";
import type { ExactSolver } from "../_kit/solver.ts";
import {
  readInstance,
  RELIABILITY_FLOOR,
  type SpyNetworkInstance,
  write,
  writeAnswer,
} from "./format.ts";
import { rerouteToReach } from "./method/near_ties.ts";
import { Network } from "./method/network.ts";
import { costError, fiveDigits } from "./method/rounding.ts";
import { Router } from "./method/router.ts";
import { costOf } from "./method/security.ts";

/** The contest makes one promise about the answer itself, so validating means solving. */
function read(input: Tokenizer): SpyNetworkInstance[] {
  const instance = readInstance(input);
  if (input.contest && !isAboveFloor(instance)) {
    input.fail(`the best plan's reliability must be above ${RELIABILITY_FLOOR}, and is not`);
  }
  input.endLine();
  return [instance];
}

export const solver: ExactSolver<SpyNetworkInstance, string> = { read, write, solve, writeAnswer };

/** What is printed when the messages cannot all be sent. */
export const NO_PLAN = "0";

/** The best plan for as many of the messages as can be sent. */
export class Routing {
  readonly network: Network;
  readonly router: Router;
  readonly sent: number;
  /** The plan's −ln reliability, and how far that may be from the true least. */
  readonly #cost: number = 0;
  readonly #error: number;

  constructor(instance: SpyNetworkInstance) {
    this.network = new Network(instance);
    this.router = new Router(this.network);
    this.sent = this.router.send(instance.messages);
    let terms = 0;
    for (const [security, times] of this.network.factors()) {
      this.#cost += times * costOf(security);
      terms += times;
    }
    this.#error = costError(this.#cost, terms);
  }

  /** The best reliability, rounded. The plan is then one that rounds to it. */
  reliability(): string {
    return fiveDigits(this.#cost, this.#error, (half) => this.#reaches(half));
  }

  /** Whether the best reliability is above `bound`, by one part in 10^100 or more. */
  exceeds(bound: number): boolean {
    const margin = costOf(bound) - this.#cost;
    if (Math.abs(margin) > this.#error) return margin > 0;
    const { digits, exponent } = exactDecimal(bound);
    return this.#reaches({ digits: digits * (10n ** 100n + 1n), exponent: exponent - 100 });
  }

  #reaches(bound: ExactDecimal): boolean {
    return rerouteToReach(this.network, this.router.potentials, this.#error, bound);
  }
}

/** The greatest reliability, as the judge wants it written. */
export function solve(instance: SpyNetworkInstance): string {
  const routing = new Routing(instance);
  return routing.sent < instance.messages ? NO_PLAN : routing.reliability();
}

/** Whether the instance keeps the contest's promise about its reliability. */
export function isAboveFloor(instance: SpyNetworkInstance): boolean {
  const routing = new Routing(instance);
  return routing.sent < instance.messages || routing.exceeds(RELIABILITY_FLOOR);
}
