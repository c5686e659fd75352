import { assertEquals } from "@std/assert";
import { AllPairs, UNREACHABLE } from "../../../solvers/_algorithms/all_pairs.ts";
import { Random } from "../../../solvers/_algorithms/random.ts";

const MOST_NODES = 50;

/** Loads a random graph, loops and parallel arcs included, and solves it by Floyd-Warshall. */
function loadRandomGraph(graph: AllPairs, random: Random) {
  const nodes = Array.from({ length: random.between(1, MOST_NODES) }, (_, node) => node);
  const [least, most] = random.pick([[0, 2], [1, 100], [40, 100], [1, 2 ** 20 - 1]]);
  const lengths = nodes.map(() => nodes.map(() => UNREACHABLE));
  graph.reset(nodes.length);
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
  return { nodes, lengths, distances };
}

Deno.test("AllPairs gives the distances of Floyd-Warshall, and paths of those lengths", () => {
  const graph = new AllPairs(MOST_NODES);
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const { nodes, lengths, distances } = loadRandomGraph(graph, random);
    for (const from of nodes) {
      assertEquals(nodes.map((to) => graph.distance(from, to)), distances[from]);
      const to = random.pick(nodes.filter((node) => distances[from][node] < UNREACHABLE));
      const path = graph.path(from, to);
      const length = path.slice(1).reduce((sum, node, at) => sum + lengths[path[at]][node], 0);
      assertEquals([path[0], path.at(-1), length], [from, to, distances[from][to]]);
    }
  }
});

Deno.test("AllPairs.search() lists the nodes within a bound, nearest first", () => {
  const graph = new AllPairs(MOST_NODES);
  for (let seed = 0; seed < 150; seed++) {
    const random = new Random(seed);
    const { nodes, distances } = loadRandomGraph(graph, random);
    const source = random.pick(nodes);
    const bound = Math.max(1, random.pick(distances[source]));
    graph.search(source, bound);
    const listed = graph.nearest.subarray(source * nodes.length).subarray(0, graph.reached[source]);
    assertEquals(
      Array.from(listed, (node) => distances[source][node]),
      distances[source].filter((distance) => distance < bound).sort((a, b) => a - b),
    );
  }
});

Deno.test("AllPairs.search() reaches a node at the height limit, but does not pass it", () => {
  const graph = new AllPairs(4);
  const arcs = [[0, 1, 1], [1, 2, 1], [0, 2, 5], [2, 3, 1]];
  for (const [from, to, length] of arcs) graph.addArc(from, to, length);
  graph.heights.set([9, 3, 2, 0]);
  graph.search(0, UNREACHABLE, 3);
  assertEquals([1, 2, 3].map((to) => graph.distance(0, to)), [1, 5, 6]);
  assertEquals(graph.path(0, 3), [0, 2, 3]);
});
