import type { SpyNetworkInstance } from "../format.ts";
import { costOf, type Factor, type Security } from "./security.ts";

/** Spies keep their numbers as nodes. The enemy is the node after the last spy. */
export const HEADQUARTERS = 0;

/**
 * The contacts and the messages on them, as matrices with cell `from * nodes + to`. Every contact is
 * held as two-way: no best plan gains by going back to headquarters or out from the enemy.
 */
export class Network {
  readonly nodes: number;
  readonly enemy: number;
  /** Messages sent along a cell, less those sent the opposite way. */
  readonly flow: Int16Array;
  /** The cost of one more message: negative where it undoes another, Infinity where it is full. */
  readonly prices: Float64Array;
  readonly #instance: SpyNetworkInstance;
  /** The index of the link between two spies, in the cell with the lower spy first. */
  readonly #links: Int32Array;
  readonly #usedCells = new Set<number>();

  constructor(instance: SpyNetworkInstance) {
    this.#instance = instance;
    this.enemy = instance.enemyContacts.length + 1;
    this.nodes = this.enemy + 1;
    const cells = this.nodes * this.nodes;
    this.flow = new Int16Array(cells);
    this.prices = new Float64Array(cells).fill(Infinity);
    this.#links = new Int32Array(cells);
    for (let spy = 1; spy < this.enemy; spy++) {
      this.#setPrices(HEADQUARTERS, spy);
      this.#setPrices(spy, this.enemy);
    }
    for (let link = 0; link < instance.from.length; link++) this.#addLink(link);
  }

  /** The two nodes must have a contact. */
  security(from: number, to: number): Security {
    const low = Math.min(from, to);
    const high = Math.max(from, to);
    if (low === HEADQUARTERS) return this.#instance.headquartersSecurities[high - 1];
    return high === this.enemy
      ? 1
      : this.#instance.securities[this.#links[low * this.nodes + high]];
  }

  /** How many more messages go this way at the present price. */
  room(from: number, to: number): number {
    const flow = this.flow[from * this.nodes + to];
    return flow < 0 ? -flow : this.#capacity(Math.min(from, to), Math.max(from, to)) - flow;
  }

  send(from: number, to: number, messages: number): void {
    this.flow[from * this.nodes + to] += messages;
    this.flow[to * this.nodes + from] -= messages;
    this.#usedCells.add(from * this.nodes + to);
    this.#setPrices(from, to);
  }

  /** The reliability of the messages sent so far is the product of these. */
  factors(): Factor[] {
    const { flow, nodes } = this;
    return [...this.#usedCells].filter((cell) => flow[cell] > 0)
      .map((cell) => [this.security(Math.floor(cell / nodes), cell % nodes), flow[cell]]);
  }

  #capacity(low: number, high: number): number {
    const { messages, headquartersCapacities, enemyContacts, capacities } = this.#instance;
    if (high === this.enemy) return enemyContacts[low - 1] * messages;
    const capacity = low === HEADQUARTERS
      ? headquartersCapacities[high - 1]
      : capacities[this.#links[low * this.nodes + high]];
    return Math.min(capacity, messages) | 0;
  }

  #addLink(link: number): void {
    const { from, to, securities, capacities } = this.#instance;
    if (from[link] === to[link] || capacities[link] === 0) return;
    const there = from[link] * this.nodes + to[link];
    const back = to[link] * this.nodes + from[link];
    this.#links[Math.min(there, back)] = link;
    this.prices[there] = this.prices[back] = costOf(securities[link]);
  }

  #setPrices(a: number, b: number): void {
    const cost = costOf(this.security(a, b));
    const capacity = this.#capacity(Math.min(a, b), Math.max(a, b));
    const flow = this.flow[a * this.nodes + b];
    this.prices[a * this.nodes + b] = priceOf(flow, capacity, cost);
    this.prices[b * this.nodes + a] = priceOf(0 - flow, capacity, cost);
  }
}

function priceOf(flow: number, capacity: number, cost: number): number {
  return flow < 0 ? -cost : flow < capacity ? cost : Infinity;
}
