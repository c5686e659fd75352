// Doubles cannot rank plans that agree to fifteen digits, and that matters when a rounding half
// lies between them. So the ties are magnified. Long integers give each tied arc's slack. Those on
// the wrong side of 0 bound what any other plan could gain, and the worst is the flaw. An arc whose
// slack is over N flaws is on no cycle that gains, and is fixed for good. The other slacks fit in
// doubles again, and the simplex method leaves a flaw that is millions of times smaller.
import { several } from "../../_algorithms/lists.ts";
import { Random } from "../../_algorithms/random.ts";
import type { Network } from "./network.ts";
import { isExactly, leadOver, log2Of } from "./product.ts";
import type { Security } from "./security.ts";
import { type Arcs, Simplex } from "./simplex.ts";
import { Slacks } from "./slacks.ts";

const FIRST_BITS = 256;
/** More than all the rounding round a cycle, in the units of any precision. */
const NOISE = 1n << 24n;
/** Two plans differ by under 2^33 steps, which together may hide this much in the noise. */
const HIDDEN_GAIN = NOISE << 37n;
/** A chance is over a tenth of its power of ten, so a slack costs under this many times itself. */
const COST_A_SLACK = 11n;
/** Shuffled arcs take a third fewer pivots. They stay in runs this long, for the cache's sake. */
const RUN = 8;
const SAMPLED_ARCS_A_NODE = 32;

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
    if (ties === undefined) {
      ties = new Ties(network, potentials, error);
      ties.joinTree();
      continue;
    }
    const { flaw, mostToGain } = ties.magnify(bits);
    if (lead + mostToGain + HIDDEN_GAIN < 0n) return false;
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
  #free: Int32Array;

  constructor(network: Network, potentials: Float64Array, error: number) {
    this.#network = network;
    this.#potentials = potentials;
    this.#arcs = tiedArcs(network, potentials, error);
    this.#simplex = new Simplex(network.nodes, this.#arcs);
    this.#free = new Int32Array(this.#arcs.from.length).map((_, arc) => arc);
  }

  /** The first round does little but join the tree up, and a sample does that 15% sooner in all. */
  joinTree(): void {
    const all = this.#free;
    const sampled = SAMPLED_ARCS_A_NODE * this.#network.nodes;
    this.#free = all.filter((arc) => arc < sampled || this.#arcs.flows[arc] > 0);
    if (this.magnify(FIRST_BITS).flaw > NOISE) this.reroute();
    this.#free = all;
  }

  /** Gives each free arc its slack as its cost, or fixes it. */
  magnify(bits: number): { flaw: bigint; mostToGain: bigint } {
    const { to, capacities, flows } = this.#arcs;
    const { nodes } = this.#network;
    const exact = new Slacks(this.#network, this.#potentials, this.#arcs, this.#simplex, bits);
    let [flaw, total] = [0n, 0n];
    const slacks = new Array<bigint>(this.#free.length);
    this.#free.forEach((arc, index) => {
      const slack = slacks[index] = exact.of(arc);
      const movable = slack > 0n ? flows[arc] : capacities[arc] - flows[arc];
      if (movable === 0 || slack === 0n) return;
      const size = slack > 0n ? slack : -slack;
      if (size > flaw) flaw = size;
      total += size * BigInt(movable);
    });
    const limit = COST_A_SLACK * BigInt(nodes) * (flaw + NOISE);
    const shift = BigInt(Math.floor(log2Of(limit)) - 64);
    const unit = Number(limit >> shift) * nodes / 2 ** 51;
    const units = Array.from(this.#potentials, (_, node) => unit * exact.leadingPart(node));
    this.#free = this.#free.filter((arc, index) => {
      const cost = Math.round(Number(slacks[index] >> shift) / units[to[arc]]);
      this.#simplex.costs[arc] = cost;
      return Math.abs(cost) * nodes <= 2 ** 51;
    });
    return { flaw, mostToGain: COST_A_SLACK * total };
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
  const { nodes } = network;
  const [starts, ends] = [new Int16Array(nodes * nodes), new Int16Array(nodes * nodes)];
  let count = 0;
  const addIfTied = (start: number, end: number): void => {
    if (Math.abs(network.cost(start, end) + potentials[start] - potentials[end]) > error) return;
    starts[count] = start;
    ends[count++] = end;
  };
  const runs = several(Math.ceil(nodes * nodes / RUN), (run) => run * RUN);
  for (const first of new Random(1).shuffle(runs)) {
    for (let cell = first; cell < first + RUN; cell++) {
      const [low, high] = [Math.floor(cell / nodes), cell % nodes];
      if (low >= high) continue;
      addIfTied(low, high);
      addIfTied(high, low);
    }
  }
  const [from, to] = [starts.subarray(0, count), ends.subarray(0, count)];
  const capacities = from.map((start, arc) => network.capacity(start, to[arc]));
  const flows = from.map((start, arc) => Math.max(0, network.flow(start, to[arc])));
  return { from, to, capacities, flows };
}
