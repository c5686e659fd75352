import { assertEquals } from "@std/assert";
import { AllPairs } from "../../../solvers/_algorithms/all_pairs.ts";
import { Random } from "../../../solvers/_algorithms/random.ts";

const MOST_NODES = 20;

/** Loads a random graph, loops and parallel arcs included, and solves it by Floyd-Warshall. */
function loadRandomGraph(random: Random) {
  const nodes = Array.from({ length: random.between(1, MOST_NODES) }, (_, node) => node);
  const [least, most] = random.pick([[1, 2], [1, 100], [40, 100], [1, 2 ** 20 - 1]]);
  const lengths = nodes.map(() => nodes.map(() => Infinity));
  const graph = new AllPairs(nodes.length);
  for (let arcs = nodes.length * random.pick([1, 3, 20, 200]); arcs > 0; arcs--) {
    const [from, to, length] = [
      random.pick(nodes),
      random.pick(nodes),
      random.between(least, most),
    ];
    graph.addArc(from, to, length);
    lengths[from][to] = Math.min(lengths[from][to], length);
  }
  const distances = lengths.map((row, node) => row.with(node, 0));
  for (const via of nodes) {
    for (const row of distances) {
      for (const to of nodes) row[to] = Math.min(row[to], row[via] + distances[via][to]);
    }
  }
  return { graph, nodes, lengths, distances };
}

Deno.test("AllPairs gives the distances of Floyd-Warshall, and paths of those lengths", () => {
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const { graph, nodes, lengths, distances } = loadRandomGraph(random);
    for (const from of nodes) {
      assertEquals(nodes.map((to) => graph.distance(from, to)), distances[from]);
      const to = random.pick(nodes.filter((node) => distances[from][node] < Infinity));
      const path = graph.path(from, to);
      const length = path.slice(1).reduce((sum, node, at) => sum + lengths[path[at]][node], 0);
      assertEquals([path[0], path.at(-1), length], [from, to, distances[from][to]]);
    }
  }
});
