import { assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import {
  type Adjacency,
  undirectedAdjacency,
} from "../../../solvers/knight-swords/method/adjacency.ts";

function arcsOf({ starts, targets, edges }: Adjacency, nodes: number) {
  const arcs = [];
  for (let node = 1; node <= nodes; node++) {
    for (let arc = starts[node]; arc < starts[node + 1]; arc++) {
      arcs.push(`${node} ${targets[arc]} ${edges[arc]}`);
    }
  }
  return arcs.sort();
}

/** Graphs with loops, parallel edges, lone nodes and no edges at all. */
const graphs = Array.from({ length: 200 }, (_, seed) => {
  const random = new Random(seed);
  const [nodes, edges] = [random.between(1, 8), random.between(0, 12)];
  return { nodes, from: random.integers(edges, 1, nodes), to: random.integers(edges, 1, nodes) };
});

const listed = (from: number[], to: number[]) =>
  from.map((node, edge) => `${node} ${to[edge]} ${edge}`);

Deno.test("undirectedAdjacency() lists each edge under both its ends", () => {
  for (const { nodes, from, to } of graphs) {
    const expected = [...listed(from, to), ...listed(to, from)].sort();
    assertEquals(arcsOf(undirectedAdjacency(nodes, from, to), nodes), expected);
  }
});
