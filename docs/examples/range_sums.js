// For each query of each case, the sum of the values from L to R.
export function read(input) {
  const t = input.integer("T", 1, 10_000);
  input.endLine();
  let total = 0;
  return Array.from({ length: t }, () => {
    const n = input.integer("N", 1, 200_000);
    const q = input.integer("Q", 1, 200_000);
    total += n + q;
    input.require(total <= 400_000, "the sum of N and Q must be at most 400000");
    input.endLine();
    const a = input.integers("A", n, 1, 1e9);
    const queries = Array.from({ length: q }, () => {
      const l = input.integer("L", 1, n);
      const r = input.integer("R", l, n);
      input.endLine();
      return [l, r];
    });
    return { a, queries };
  });
}

export function solve(cases) {
  return cases.map(({ a, queries }) =>
    queries.map(([l, r]) => a.slice(l - 1, r).reduce((sum, value) => sum + value))
  );
}
