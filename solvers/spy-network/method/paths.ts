import { HEADQUARTERS, type Network } from "./network.ts";

/** So many messages go by these nodes, from headquarters to the enemy, with none twice. */
export interface Path {
  readonly messages: number;
  readonly nodes: readonly number[];
}

/** Splits the flow into paths. A loop that is met on the way is dropped, which can only gain. */
export function* pathsOf(network: Network, messages: number): Generator<Path> {
  const { nodes, enemy } = network;
  const taken = new Int16Array(nodes * nodes);
  const left = (from: number, to: number): number =>
    network.flow(from, to) - taken[from * nodes + to];
  const take = (walk: readonly number[], most: number): number => {
    const amount = Math.min(most, ...walk.slice(1).map((to, at) => left(walk[at], to)));
    walk.slice(1).forEach((to, at) => taken[walk[at] * nodes + to] += amount);
    return amount;
  };
  /** For each node, the first to which it may have messages left. */
  const next = new Int32Array(nodes);
  const places = new Int32Array(nodes);
  while (messages > 0) {
    const walk = [HEADQUARTERS];
    for (let here = HEADQUARTERS; here !== enemy; here = walk[walk.length - 1]) {
      while (left(here, next[here]) <= 0) next[here]++;
      const to = next[here];
      if (walk[places[to]] === to) take([to, ...walk.splice(places[to] + 1), to], Infinity);
      else places[to] = walk.push(to) - 1;
    }
    const path = { messages: take(walk, messages), nodes: walk };
    messages -= path.messages;
    yield path;
  }
}
