/** Shortest paths among a few nodes, numbered from 0, kept up as arcs come. O(n²) an arc. */
export class AllPairs {
  readonly #distances: number[][];
  /** For each pair, the node after the first on a shortest path. */
  readonly #steps: number[][];

  constructor(nodes: number) {
    const all = Array.from({ length: nodes }, (_, node) => node);
    this.#distances = all.map((from) => all.map((to) => from === to ? 0 : Infinity));
    this.#steps = all.map(() => [...all]);
  }

  /** Adds a one-way arc, whose length must be positive. */
  addArc(from: number, to: number, length: number): void {
    if (length >= this.#distances[from][to]) return;
    const onward = this.#distances[to];
    this.#distances.forEach((row, start) => {
      for (let end = 0; end < row.length; end++) {
        if (row[from] + length + onward[end] >= row[end]) continue;
        row[end] = row[from] + length + onward[end];
        this.#steps[start][end] = start === from ? to : this.#steps[start][from];
      }
    });
  }

  /** The length of a shortest path, or Infinity. */
  distance(from: number, to: number): number {
    return this.#distances[from][to];
  }

  /** The nodes of a shortest path, both ends included. There must be one. */
  path(from: number, to: number): number[] {
    return from === to ? [to] : [from, ...this.path(this.#steps[from][to], to)];
  }
}
