/**
 * A graph's arcs grouped by the node they leave: node v has arcs `starts[v]` up to `starts[v + 1]`.
 * Nodes are numbered from 1, as in the inputs, and edges from 0, as the rows of a table.
 */
export interface Adjacency {
  readonly starts: Int32Array;
  /** The node that each arc enters. */
  readonly targets: Int32Array;
  /** The edge that each arc runs along. */
  readonly edges: Int32Array;
}

type Ends = ArrayLike<number>;

/** An arc each way for each edge. O(nodes + edges). */
export function undirectedAdjacency(nodes: number, from: Ends, to: Ends): Adjacency {
  const starts = new Int32Array(nodes + 2);
  countArcs(starts, from);
  countArcs(starts, to);
  // Each start begins at the end of its node's arcs, and moves down as they are placed.
  const arcs = accumulate(starts);
  const adjacency = { starts, targets: new Int32Array(arcs), edges: new Int32Array(arcs) };
  placeArcs(adjacency, from, to);
  placeArcs(adjacency, to, from);
  return adjacency;
}

function countArcs(counts: Int32Array, from: Ends): void {
  for (let edge = 0; edge < from.length; edge++) counts[from[edge]]++;
}

function accumulate(counts: Int32Array): number {
  let total = 0;
  for (let node = 0; node < counts.length; node++) counts[node] = total += counts[node];
  return total;
}

function placeArcs({ starts, targets, edges }: Adjacency, from: Ends, to: Ends): void {
  for (let edge = 0; edge < from.length; edge++) {
    const arc = --starts[from[edge]];
    targets[arc] = to[edge];
    edges[arc] = edge;
  }
}
