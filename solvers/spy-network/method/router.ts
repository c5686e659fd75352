import type { RowTable } from "../../_kernels/rows/mod.ts";
import { HEADQUARTERS, type Network } from "./network.ts";

/**
 * Sends messages along cheapest paths. Prices may be negative, but no path ever gets cheaper, so the
 * last search bounds the cost onward from each node, and with that added Dijkstra's method is right.
 * Sending changes prices only on the path itself, so one search is kept going throughout: just the
 * nodes that hung from a contact whose price rose are opened again. O(N²) a path at worst.
 */
export class Router {
  /** How many messages have been sent, and the sum of their paths' costs. */
  sent = 0;
  cost = 0;
  readonly #network: Network;
  readonly #table: RowTable;
  /** The last node on the cheapest known way to each node. */
  readonly #parents: Int32Array;
  /** Rows of the table: that way's cost, by whether the node is open, and the bound onward. */
  readonly #openCosts: number;
  readonly #settledCosts: number;
  readonly #onward: number;
  /** The settled nodes, each after its parent. */
  readonly #order: Int32Array;
  readonly #isCutOff: Uint8Array;
  #settled = 0;
  #lastPathCost = 0;

  constructor(network: Network) {
    this.#network = network;
    this.#table = network.table;
    this.#parents = network.table.marks;
    this.#openCosts = network.spareRow(0);
    this.#settledCosts = network.spareRow(1);
    this.#onward = network.spareRow(2);
    this.#order = new Int32Array(network.nodes);
    this.#isCutOff = new Uint8Array(network.nodes);
    network.table.cells.fill(Infinity, this.#openCosts + 1, this.#onward);
  }

  /** Sends as many of the messages as can go, as cheaply as possible. */
  send(messages: number): void {
    while (this.sent < messages && this.#reachEnemy()) {
      this.#sendAlongPath(messages - this.sent);
      this.#reopenCutOff();
      this.#findNewParents();
    }
  }

  /** After a failure, the nodes that one more message could still reach. */
  reachable(): Int32Array {
    return this.#order.slice(0, this.#settled);
  }

  /** With these added at its start and taken off at its end, no price is negative. */
  potentials(): Float64Array {
    const { cells } = this.#table;
    return Float64Array.from(this.#order, (_, node) => {
      const cost = cells[this.#settledCosts + node];
      return cost < Infinity ? cost : this.#lastPathCost - cells[this.#onward + node];
    });
  }

  #reachEnemy(): boolean {
    const network = this.#network;
    const table = this.#table;
    const { cells } = table;
    while (true) {
      const node = table.leastSum(this.#openCosts, this.#onward);
      if (node < 0 || node === network.enemy) return node >= 0;
      const cost = cells[this.#settledCosts + node] = cells[this.#openCosts + node];
      // Nothing lowers a NaN, and it is never the least.
      cells[this.#openCosts + node] = NaN;
      this.#order[this.#settled++] = node;
      table.relax(this.#openCosts, network.rowOutOf(node), cost, node);
    }
  }

  /** Marks the far end of each contact that this uses up. */
  #sendAlongPath(most: number): void {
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
    this.#lastPathCost = this.#table.cells[this.#openCosts + network.enemy];
    this.sent += messages;
    this.cost += messages * this.#lastPathCost;
  }

  #reopenCutOff(): void {
    const { cells } = this.#table;
    const order = this.#order;
    const isCutOff = this.#isCutOff;
    let kept = 0;
    for (let place = 0; place < this.#settled; place++) {
      const node = order[place];
      if ((isCutOff[node] |= isCutOff[this.#parents[node]]) === 0) order[kept++] = node;
      else {
        cells[this.#onward + node] = this.#lastPathCost - cells[this.#settledCosts + node];
        cells[this.#settledCosts + node] = Infinity;
      }
    }
    this.#settled = kept;
  }

  #findNewParents(): void {
    const { cells } = this.#table;
    const isCutOff = this.#isCutOff;
    for (let node = 0; node < isCutOff.length; node++) {
      if ((isCutOff[node] | isCutOff[this.#parents[node]]) === 0) continue;
      const prices = this.#network.rowInto(node);
      const parent = Math.max(HEADQUARTERS, this.#table.leastSum(this.#settledCosts, prices));
      cells[this.#openCosts + node] = cells[this.#settledCosts + parent] + cells[prices + parent];
      this.#parents[node] = parent;
    }
  }
}
