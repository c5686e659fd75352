// The least time from town 1 to town N, at speed V on two-way roads.
export const tolerance = 1e-6;
export const timeLimit = 3;

export function read(input) {
  const n = input.integer("N", 2, 100_000);
  const m = input.integer("M", 1, 200_000);
  const speed = input.decimal("V", 0.5, 100, 1);
  const roads = input.graph(n, m, { weights: [1, 1e9], simple: true, connected: true });
  return { n, speed, roads };
}

export function solve({ n, speed, roads }) {
  const distance = Array(n + 1).fill(Infinity).with(1, 0);
  for (let round = 1; round < n; round++) {
    for (const [a, b, length] of roads) {
      distance[a] = Math.min(distance[a], distance[b] + length);
      distance[b] = Math.min(distance[b], distance[a] + length);
    }
  }
  return distance[n] / speed;
}
