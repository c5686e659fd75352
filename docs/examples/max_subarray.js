// The largest sum of one or more neighbouring values.
export function read(input) {
  const n = input.integer("N", 1, 200_000);
  input.endLine();
  return input.integers("A", n, -1e9, 1e9);
}

export function solve(a) {
  let best = -Infinity;
  for (let l = 0; l < a.length; l++) {
    for (let r = l, sum = 0; r < a.length; r++) best = Math.max(best, sum += a[r]);
  }
  return best;
}
