import { HEADQUARTERS, type Network } from "./network.ts";

/**
 * Sends messages along cheapest paths, found by Dijkstra's method with potentials. Sending changes
 * prices only on the path itself, so one search is kept going throughout: just the nodes that hung
 * from a contact whose price rose are opened again. O(N²) a path at worst.
 */
export class Router {
  /** With these added at its start and taken off at its end, no price is negative. */
  readonly potentials: Float64Array;
  readonly #network: Network;
  /** The cheapest known way to each node through settled ones, and the last node on it. */
  readonly #costs: Float64Array;
  readonly #parents: Int32Array;
  /** The settled nodes, each after its parent, and then the open ones. */
  readonly #order: Int32Array;
  readonly #isCutOff: Uint8Array;
  #settled = 1;

  constructor(network: Network) {
    const { nodes } = network;
    this.#network = network;
    this.potentials = new Float64Array(nodes);
    this.#costs = new Float64Array(nodes).fill(Infinity, 1);
    this.#parents = new Int32Array(nodes);
    this.#order = Int32Array.from({ length: nodes }, (_, node) => node);
    this.#isCutOff = new Uint8Array(nodes);
  }

  /** Sends as many of the messages as can go, as cheaply as possible, and returns how many. */
  send(messages: number): number {
    let sent = 0;
    while (sent < messages && this.#reachEnemy()) {
      this.#raisePotentials();
      sent += this.#sendAlongPath(messages - sent);
      this.#reopenCutOff();
    }
    return sent;
  }

  /** After a failure, the nodes that one more message could still reach. */
  reachable(): Int32Array {
    return this.#order.slice(0, this.#settled);
  }

  #reachEnemy(): boolean {
    const order = this.#order;
    for (let node = HEADQUARTERS;;) {
      const place = this.#offerFrom(node);
      if (place < 0) return false;
      node = order[place];
      if (node === this.#network.enemy) return true;
      order[place] = order[this.#settled];
      order[this.#settled++] = node;
    }
  }

  /** Offers each open node the way through `from`. Returns the place of the nearest, or -1. */
  #offerFrom(from: number): number {
    const { prices, nodes } = this.#network;
    const potentials = this.potentials;
    const costs = this.#costs;
    const order = this.#order;
    const row = from * nodes;
    const here = costs[from];
    let least = Infinity;
    let nearest = -1;
    for (let place = this.#settled; place < nodes; place++) {
      const to = order[place];
      let cost = costs[to];
      if (here + prices[row + to] < cost) {
        cost = costs[to] = here + prices[row + to];
        this.#parents[to] = from;
      }
      if (cost - potentials[to] < least) {
        least = cost - potentials[to];
        nearest = place;
      }
    }
    return nearest;
  }

  #raisePotentials(): void {
    const { enemy, nodes } = this.#network;
    const potentials = this.potentials;
    const rise = this.#costs[enemy] - potentials[enemy];
    for (let place = 0; place < nodes; place++) {
      const node = this.#order[place];
      potentials[node] = place < this.#settled ? this.#costs[node] : potentials[node] + rise;
    }
  }

  /** Marks the far end of each contact that this uses up. */
  #sendAlongPath(most: number): number {
    const network = this.#network;
    const parents = this.#parents;
    let messages = most;
    for (let node = network.enemy; node !== HEADQUARTERS; node = parents[node]) {
      messages = Math.min(messages, network.room(parents[node], node));
    }
    this.#isCutOff.fill(0);
    for (let node = network.enemy; node !== HEADQUARTERS; node = parents[node]) {
      this.#isCutOff[node] = +(network.room(parents[node], node) === messages);
      network.send(parents[node], node, messages);
    }
    return messages;
  }

  #reopenCutOff(): void {
    const order = this.#order;
    const isCutOff = this.#isCutOff;
    let kept = 1;
    for (let place = 1; place < order.length; place++) {
      const node = order[place];
      isCutOff[node] |= isCutOff[this.#parents[node]];
      if (place >= this.#settled || isCutOff[node] === 1) continue;
      order[place] = order[kept];
      order[kept++] = node;
    }
    this.#settled = kept;
    for (let place = kept; place < order.length; place++) {
      if (isCutOff[order[place]] === 1) this.#findParent(order[place]);
    }
  }

  #findParent(to: number): void {
    const { prices, nodes } = this.#network;
    const costs = this.#costs;
    const order = this.#order;
    let least = Infinity;
    let parent = HEADQUARTERS;
    for (let place = 0; place < this.#settled; place++) {
      const from = order[place];
      if (costs[from] + prices[from * nodes + to] >= least) continue;
      least = costs[from] + prices[from * nodes + to];
      parent = from;
    }
    costs[to] = least;
    this.#parents[to] = parent;
  }
}
