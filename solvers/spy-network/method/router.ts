import { HEADQUARTERS, type Network } from "./network.ts";
import { Search } from "./search.ts";

/** Sends messages along one cheapest path after another, which may undo part of an earlier one. */
export class Router {
  /** How many messages have been sent, and the sum of their paths' costs. */
  sent = 0;
  cost = 0;
  readonly search: Search;
  readonly #network: Network;
  /** For each node, whether the last path used up the contact from its parent. */
  readonly #isCutOff: Uint8Array;

  constructor(network: Network) {
    this.search = new Search(network);
    this.#network = network;
    this.#isCutOff = new Uint8Array(network.nodes);
  }

  /** Sends as many of the messages as can go. O(N²) a path at worst. */
  send(messages: number): void {
    while (this.sent < messages && this.search.reachEnemy()) {
      this.#sendAlongPath(messages - this.sent);
      this.search.reopen(this.#isCutOff);
    }
  }

  #sendAlongPath(most: number): void {
    const network = this.#network;
    const { parents, pathCost } = this.search;
    let messages = most;
    for (let node = network.enemy; node !== HEADQUARTERS; node = parents[node]) {
      messages = Math.min(messages, network.room(parents[node], node));
    }
    this.#isCutOff.fill(0);
    for (let node = network.enemy; node !== HEADQUARTERS; node = parents[node]) {
      this.#isCutOff[node] = +(network.room(parents[node], node) === messages);
      network.send(parents[node], node, messages);
    }
    this.sent += messages;
    this.cost += messages * pathCost;
  }
}
