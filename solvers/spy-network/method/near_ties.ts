// Doubles cannot rank plans that agree to fifteen digits, and that matters when a rounding half
// lies between them. A plan is best if no cycle of changes raises its product, and only contacts
// whose price the potentials nearly cancel can be on such a cycle. Those are tried in long integers.
import { type ExactDecimal, exactDecimal } from "../../_io/decimal.ts";
import type { Network } from "./network.ts";
import { compareProduct } from "./security.ts";

/** One more message along a contact whose security is `over / under`. */
interface Step {
  readonly from: number;
  readonly to: number;
  readonly over: bigint;
  readonly under: bigint;
}

/** Two plans differ by under 10^7 steps, so errors of one part in 10^p add up to under 10^(8−p). */
const DIGITS_LOST = 8;

/**
 * Whether any plan's reliability is at least `bound`. If so, the network is left with such a plan.
 * The plan that it comes with must be the best to within `error` in cost.
 */
export function rerouteToReach(
  network: Network,
  potentials: Float64Array,
  error: number,
  bound: ExactDecimal,
): boolean {
  for (let precision = 40; compareProduct(network.factors(), bound) < 0; precision *= 4) {
    cancelCycles(network, tiedSteps(network, potentials, error), 10n ** BigInt(precision));
    const mostToGain = `1.${"1".padStart(precision - DIGITS_LOST, "0")}`;
    if (compareProduct([...network.factors(), [mostToGain, 1]], bound) < 0) return false;
  }
  return true;
}

function tiedSteps(network: Network, potentials: Float64Array, error: number): Step[] {
  const { nodes, prices } = network;
  const isTied = (from: number, to: number): boolean =>
    prices[from * nodes + to] + potentials[from] - potentials[to] <= error;
  const steps: Step[] = [];
  for (let from = 0; from < nodes; from++) {
    for (let to = 0; to < nodes; to++) {
      if (!isTied(from, to) && !isTied(to, from)) continue;
      const { digits, exponent } = exactDecimal(network.security(from, to));
      steps.push({ from, to, over: digits, under: 10n ** BigInt(-exponent) });
    }
  }
  return steps;
}

/**
 * Bellman-Ford on products. Gains are rounded down, so each cycle that it finds truly raises the
 * reliability, and one that it leaves gains under one part in `unit` a step.
 */
function cancelCycles(network: Network, steps: readonly Step[], unit: bigint): void {
  const { nodes, prices, flow } = network;
  const gains = new Array<bigint>(nodes).fill(unit);
  const arrivals = new Array<Step | undefined>(nodes);
  for (let hasChanged = true; hasChanged;) {
    hasChanged = false;
    for (const step of steps) {
      const { from, to, over, under } = step;
      if (prices[from * nodes + to] === Infinity) continue;
      const undoes = flow[from * nodes + to] < 0;
      const gain = undoes ? gains[from] * under / over : gains[from] * over / under;
      if (gain <= gains[to]) continue;
      hasChanged = true;
      const cycle = cycleClosedBy(step, arrivals);
      if (cycle.length === 0) [gains[to], arrivals[to]] = [gain, step];
      else sendRound(network, cycle, arrivals);
    }
  }
}

function cycleClosedBy(last: Step, arrivals: readonly (Step | undefined)[]): Step[] {
  const cycle: Step[] = [];
  for (let step: Step | undefined = last; step !== undefined; step = arrivals[step.from]) {
    cycle.push(step);
    if (step.from === last.to) return cycle;
  }
  return [];
}

function sendRound(network: Network, cycle: readonly Step[], arrivals: (Step | undefined)[]): void {
  const messages = Math.min(...cycle.map(({ from, to }) => network.room(from, to)));
  for (const { from, to } of cycle) {
    network.send(from, to, messages);
    arrivals[to] = undefined;
  }
}
