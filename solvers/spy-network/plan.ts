import { checkedInstance } from "../_kit/solver.ts";
import type { SpyNetworkInstance } from "./format.ts";
import { HEADQUARTERS, type Network } from "./method/network.ts";
import { Routing, solver } from "./solve.ts";

/**
 * The most reliable way to send the messages, or why they cannot all be sent.
 *
 * @example
 * ```ts
 * import { solveSpyNetwork, type SpyNetworkSolution } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const solution: SpyNetworkSolution = solveSpyNetwork({
 *   messages: 3,
 *   headquartersSecurities: [0.5],
 *   headquartersCapacities: [2],
 *   enemyContacts: [1],
 *   from: [],
 *   to: [],
 *   securities: [],
 *   capacities: [],
 * });
 * assertEquals(solution.possible, false);
 * assertEquals(solution.bottleneck, [{ from: 0, to: 1, capacity: 2 }]);
 * ```
 */
export interface SpyNetworkSolution {
  /** Whether all the messages can reach the enemy. */
  readonly possible: boolean;
  /**
   * The greatest reliability to five significant digits, or null if there is no plan. It is text,
   * since it may be too small for a double.
   */
  readonly reliability: string | null;
  /** The paths that the messages take. Empty if there is no plan. */
  readonly paths: readonly {
    /** How many messages take this path. */
    readonly messages: number;
    /** The spies in order, from the one headquarters tells to the one who tells the enemy. */
    readonly spies: readonly number[];
    /** The security of the contact that brings a message to each of those spies, as given. */
    readonly securities: readonly (number | string)[];
  }[];
  /**
   * If there is no plan: contacts that every message must use one of, and that together carry too
   * few. Otherwise empty.
   */
  readonly bottleneck: readonly {
    /** The spy on headquarters' side, or 0 for headquarters itself. */
    readonly from: number;
    /** The spy on the enemy's side. */
    readonly to: number;
    /** How many messages the contact carries. */
    readonly capacity: number;
  }[];
}

type Path = SpyNetworkSolution["paths"][number];

/** Takes the messages on one path out of the network. The path has the fewest spies, so no loop. */
function takePath(network: Network): Path {
  const { nodes, enemy, flow } = network;
  const parents = new Map([[HEADQUARTERS, HEADQUARTERS]]);
  for (const from of parents.keys()) {
    for (let to = 1; to < nodes; to++) {
      if (flow[from * nodes + to] > 0 && !parents.has(to)) parents.set(to, from);
    }
    if (parents.has(enemy)) break;
  }
  const hops: [from: number, to: number][] = [];
  for (let to = enemy; to !== HEADQUARTERS; to = parents.get(to)!) {
    hops.push([parents.get(to)!, to]);
  }
  const messages = Math.min(...hops.map(([from, to]) => flow[from * nodes + to]));
  for (const [from, to] of hops) network.send(to, from, messages);
  const toSpies = hops.slice(1).reverse();
  return {
    messages,
    spies: toSpies.map(([, to]) => to),
    securities: toSpies.map(([from, to]) => network.security(from, to)),
  };
}

function bottleneckOf({ network, router }: Routing): SpyNetworkSolution["bottleneck"] {
  const reachable = new Set(router.reachable().sort());
  const beyond = Array.from({ length: network.nodes }, (_, node) => node)
    .filter((node) => !reachable.has(node));
  return [...reachable].flatMap((from) =>
    beyond.map((to) => ({ from, to, capacity: network.flow[from * network.nodes + to] }))
      .filter(({ capacity }) => capacity > 0)
  );
}

export function plan(instance: SpyNetworkInstance): SpyNetworkSolution {
  const routing = new Routing(instance);
  if (routing.sent < instance.messages) {
    return { possible: false, reliability: null, paths: [], bottleneck: bottleneckOf(routing) };
  }
  const reliability = routing.reliability();
  const paths: Path[] = [];
  for (let left = instance.messages; left > 0; left -= paths[paths.length - 1].messages) {
    paths.push(takePath(routing.network));
  }
  return { possible: true, reliability, paths, bottleneck: [] };
}

/**
 * Routes messages through a network of spies so that all arrive safely with the greatest
 * probability (CTSC 2001, 终极情报网).
 *
 * @example
 * ```ts
 * import { solveSpyNetwork } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const { reliability, paths } = solveSpyNetwork({
 *   messages: 1,
 *   headquartersSecurities: [0.5, 0.9],
 *   headquartersCapacities: [1, 1],
 *   enemyContacts: [1, 0],
 *   from: [1],
 *   to: [2],
 *   securities: [0.8],
 *   capacities: [1],
 * });
 * assertEquals(reliability, "0.72000");
 * assertEquals(paths, [{ messages: 1, spies: [2, 1], securities: [0.9, 0.8] }]);
 * ```
 *
 * @throws {InputError} If the instance is outside the problem's limits.
 */
export function solveSpyNetwork(instance: SpyNetworkInstance): SpyNetworkSolution {
  return plan(checkedInstance(solver, instance));
}
