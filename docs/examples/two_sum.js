// YES and any two different places whose values add up to X, or NO.
export function read(input) {
  const n = input.integer("N", 1, 200_000);
  const x = input.integer("X", 1, 1e9);
  input.endLine();
  return { x, a: input.integers("A", n, 1, 1e9) };
}

export function solve({ x, a }) {
  for (let i = 0; i < a.length; i++) {
    const j = a.indexOf(x - a[i], i + 1);
    if (j >= 0) return ["YES", [i + 1, j + 1]];
  }
  return "NO";
}

export function check({ x, a }, output, answer) {
  const expected = answer.word();
  output.require(output.word() === expected, `the answer is ${expected}`);
  if (expected === "NO") return;
  const [i, j] = output.integers("a place", 2, 1, a.length, { distinct: true });
  output.require(a[i - 1] + a[j - 1] === x, `the values must add up to ${x}`);
}
