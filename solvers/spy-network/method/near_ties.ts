// Doubles cannot rank plans that agree to fifteen digits, and that matters when a rounding half
// lies between them. So the ties are magnified. Long integers give each tied arc's slack. The worst
// slack on the wrong side of 0, the flaw, bounds what any other plan could gain. An arc whose slack
// is over N flaws is on no cycle that gains, and is fixed for good. The other slacks fit in doubles
// again, and the simplex method leaves a flaw that is millions of times smaller.
import type { Network } from "./network.ts";
import { isExactly, leadOver, log2Of } from "./product.ts";
import type { Security } from "./security.ts";
import { type Arcs, Simplex } from "./simplex.ts";
import { Slacks } from "./slacks.ts";

const FIRST_BITS = 256;
/** More than all the rounding round a cycle, in the units of any precision. */
const NOISE = 1n << 24n;
/** Two plans differ by under 2^33 steps, and a step gains under ten times the flaw. */
const MOST_FLAWS = 1n << 37n;

/**
 * Whether any plan's reliability is at least `bound`. If so, the network is left with such a plan.
 * The `potentials` must show its plan to be the best, to within `error` in cost.
 */
export function rerouteToReach(
  network: Network,
  potentials: Float64Array,
  error: number,
  bound: Security,
): boolean {
  let ties: Ties | undefined;
  for (let bits = FIRST_BITS;;) {
    const factors = network.factors();
    const lead = leadOver(factors, bound, bits);
    if (lead > NOISE || (lead > -NOISE && isExactly(factors, bound))) return true;
    ties ??= new Ties(network, potentials, error);
    const flaw = ties.magnify(bits);
    if (lead + (flaw + NOISE) * MOST_FLAWS < 0n) return false;
    if (flaw > NOISE) ties.reroute();
    else bits *= 2;
  }
}

class Ties {
  readonly #network: Network;
  readonly #potentials: Float64Array;
  readonly #arcs: Arcs;
  readonly #simplex: Simplex;
  /** The arcs that are not yet fixed. */
  #free: number[];

  constructor(network: Network, potentials: Float64Array, error: number) {
    this.#network = network;
    this.#potentials = potentials;
    this.#arcs = tiedArcs(network, potentials, error);
    this.#simplex = new Simplex(network.nodes, this.#arcs);
    this.#free = this.#arcs.from.map((_, arc) => arc);
  }

  /** Gives each free arc its slack as its cost, or fixes it. Returns the flaw. */
  magnify(bits: number): bigint {
    const { to, capacities, flows } = this.#arcs;
    const { nodes } = this.#network;
    const exact = new Slacks(this.#network, this.#potentials, this.#arcs, this.#simplex, bits);
    let flaw = 0n;
    const slacks = this.#free.map((arc) => {
      const slack = exact.of(arc);
      if (flows[arc] > 0 && slack > flaw) flaw = slack;
      if (flows[arc] < capacities[arc] && -slack > flaw) flaw = -slack;
      return slack;
    });
    // A cost is a slack over its end's leading part, so no flaw costs more than ten times itself.
    const limit = 11n * BigInt(nodes) * (flaw + NOISE);
    const shift = BigInt(Math.floor(log2Of(limit)) - 64);
    const unit = Number(limit >> shift) * nodes / 2 ** 51;
    const units = Array.from(this.#potentials, (_, node) => unit * exact.leadingPart(node));
    this.#free = this.#free.filter((arc, index) => {
      const cost = Math.round(Number(slacks[index] >> shift) / units[to[arc]]);
      this.#simplex.costs[arc] = cost;
      return Math.abs(cost) * nodes <= 2 ** 51;
    });
    return flaw;
  }

  reroute(): void {
    const { from, to, flows } = this.#arcs;
    const before = flows.slice();
    this.#simplex.minimise(this.#free);
    for (const arc of this.#free) {
      if (flows[arc] !== before[arc]) {
        this.#network.send(from[arc], to[arc], flows[arc] - before[arc]);
      }
    }
  }
}

/** Each way along a contact whose cost the potentials cancel, to within `error`. */
function tiedArcs(network: Network, potentials: Float64Array, error: number): Arcs {
  const [from, to, capacities, flows]: number[][] = [[], [], [], []];
  const addIfTied = (start: number, end: number): void => {
    if (Math.abs(network.cost(start, end) + potentials[start] - potentials[end]) > error) return;
    from.push(start);
    to.push(end);
    capacities.push(network.capacity(start, end));
    flows.push(Math.max(0, network.flow(start, end)));
  };
  for (let low = 0; low < network.nodes; low++) {
    for (let high = low + 1; high < network.nodes; high++) {
      addIfTied(low, high);
      addIfTied(high, low);
    }
  }
  return { from, to, capacities, flows };
}
