/** One-way arcs with flows that keep within their capacities. */
export interface Arcs {
  readonly from: readonly number[];
  readonly to: readonly number[];
  readonly capacities: readonly number[];
  readonly flows: number[];
}

/** What joins a node to the root: it has no cost and no flow, and leads only towards the root. */
export const ROOT_ARC = -1;

/**
 * The network simplex method: moves flow round cycles until none is of negative cost. It keeps a
 * spanning tree along which every node could send more to the root, which rules out endless pivots.
 */
export class Simplex {
  /** Each node's parent in the tree, and the arc between them. The root is one past the last node. */
  readonly parents: Int32Array;
  readonly treeArcs: Int32Array;
  /** Integers, so small that their sums along a path are exact. */
  readonly costs: Float64Array;
  readonly #arcs: Arcs;
  /** The cost of the tree's path to each node, and how many arcs it has, or 0 if not yet known. */
  readonly #potentials: Float64Array;
  readonly #depths: Int32Array;

  constructor(nodes: number, arcs: Arcs) {
    this.parents = new Int32Array(nodes).fill(nodes);
    this.treeArcs = new Int32Array(nodes).fill(ROOT_ARC);
    this.costs = new Float64Array(arcs.from.length);
    this.#arcs = arcs;
    this.#potentials = new Float64Array(nodes + 1);
    this.#depths = new Int32Array(nodes + 1);
  }

  /** Changes the flows of the `free` arcs alone, among which are all of the tree's. */
  minimise(free: readonly number[]): void {
    const { from, to, capacities, flows } = this.#arcs;
    const potentials = this.#potentials;
    // The best arc of each block enters: a compromise between few pivots and a short search.
    const block = Math.ceil(Math.sqrt(free.length));
    this.#measureTree();
    for (let at = 0, idle = 0; idle < free.length;) {
      let best = -1;
      let bestCost = 0;
      for (let left = block; left > 0; left--, idle++, at = at + 1 < free.length ? at + 1 : 0) {
        const arc = free[at];
        const cost = this.costs[arc] + potentials[from[arc]] - potentials[to[arc]];
        if (Math.abs(cost) <= Math.abs(bestCost)) continue;
        if (cost < 0 ? flows[arc] === capacities[arc] : flows[arc] === 0) continue;
        best = arc;
        bestCost = cost;
      }
      if (best < 0) continue;
      if (bestCost < 0) this.#pivot(best, from[best], to[best]);
      else this.#pivot(best, to[best], from[best]);
      idle = 0;
    }
  }

  /** Sends all that can go from `tail` to `head` by the arc, and back along the tree. */
  #pivot(arc: number, tail: number, head: number): void {
    const { parents, treeArcs } = this;
    const down: number[] = [];
    const up: number[] = [];
    for (let a = tail, b = head; a !== b;) {
      if (this.#depths[a] > this.#depths[b]) a = parents[down[down.length] = a];
      else b = parents[up[up.length] = b];
    }
    const cycle = [
      ...down.reverse().map((node) => [treeArcs[node], parents[node]]),
      [arc, tail],
      ...up.map((node) => [treeArcs[node], node]),
    ];
    const rooms = cycle.map(([step, start]) => this.#room(step, start));
    const amount = Math.min(...rooms);
    for (const [step, start] of amount > 0 ? cycle : []) {
      this.#arcs.flows[step] += this.#arcs.from[step] === start ? amount : -amount;
    }
    // Of the arcs now full, the last from the cycle's top leaves. That keeps the tree's promise.
    const leaving = rooms.lastIndexOf(amount);
    if (leaving < down.length) this.#rehang(down.slice(leaving).reverse(), head, arc);
    if (leaving > down.length) this.#rehang(up.slice(0, leaving - down.length), tail, arc);
  }

  #room(arc: number, start: number): number {
    const { from, capacities, flows } = this.#arcs;
    if (arc === ROOT_ARC) return start === this.parents.length ? 0 : Infinity;
    return from[arc] === start ? capacities[arc] - flows[arc] : flows[arc];
  }

  /** Turns a branch upside down, so that its first node hangs from `parent` by the arc. */
  #rehang(branch: readonly number[], parent: number, arc: number): void {
    for (const node of branch) {
      this.parents[node] = parent;
      [this.treeArcs[node], arc, parent] = [arc, this.treeArcs[node], node];
    }
    this.#measureTree();
  }

  #measureTree(): void {
    this.#depths.fill(0)[this.parents.length] = 1;
    for (let node = 0; node < this.parents.length; node++) {
      if (this.#depths[node] === 0) this.#measure(node);
    }
  }

  #measure(node: number): void {
    const parent = this.parents[node];
    const arc = this.treeArcs[node];
    if (this.#depths[parent] === 0) this.#measure(parent);
    const cost = arc === ROOT_ARC ? 0 : this.costs[arc] * (this.#arcs.to[arc] === node ? 1 : -1);
    this.#potentials[node] = this.#potentials[parent] + cost;
    this.#depths[node] = this.#depths[parent] + 1;
  }
}
