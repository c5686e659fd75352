import { assert, assertEquals } from "@std/assert";
import type { Random } from "../../../solvers/_algorithms/random.ts";
import { endsOf, randomEdges } from "../../../solvers/_algorithms/random_edges.ts";
import type { WarehousesInstance } from "../../../solvers/warehouses/format.ts";
import type { WarehousesSolution } from "../../../solvers/warehouses/plan.ts";

export function smallCase(random: Random): WarehousesInstance {
  const lots = random.between(1, 13);
  const top = random.pick([2, 10, 1_000_000_000_000]);
  return {
    goods: random.between(1, 2 * lots * top),
    capacities: random.integers(lots, random.pick([1, top / 2]), top),
    ...endsOf(randomEdges(random, lots, random.between(0, 3 * lots), "undirected")),
  };
}

/** Tries every set of lots, and loads its warehouses one by one. */
export function bruteForce({ goods, capacities, from, to }: WarehousesInstance): string {
  const corridors = Array.from(from, (lot, index) => (1 << (lot - 1)) | (1 << (to[index] - 1)));
  let best = 0;
  for (let set = 0; set < 1 << capacities.length; set++) {
    if (corridors.some((ends) => (set & ends) === ends)) continue;
    let stored = 0;
    for (let lot = 0; lot < capacities.length; lot++) {
      if ((set >> lot) & 1) stored += Math.min(capacities[lot], goods - stored);
    }
    best = Math.max(best, stored);
  }
  return `${best}\n`;
}

/** For up to about 40 lots: leaves out or builds on the last lot, and remembers each rest. */
export function roomiest({ capacities, from, to }: WarehousesInstance): number {
  const barred = Array.from(capacities, (_, lot) => 1n << BigInt(lot));
  for (let corridor = 0; corridor < from.length; corridor++) {
    barred[from[corridor] - 1] |= 1n << BigInt(to[corridor] - 1);
    barred[to[corridor] - 1] |= 1n << BigInt(from[corridor] - 1);
  }
  const known = new Map([[0n, 0]]);
  const best = (set: bigint): number => {
    if (known.has(set)) return known.get(set)!;
    const lot = set.toString(2).length - 1;
    const empty = best(set ^ (1n << BigInt(lot)));
    return known.set(set, Math.max(empty, capacities[lot] + best(set & ~barred[lot]))).get(set)!;
  };
  return best((1n << BigInt(capacities.length)) - 1n);
}

export function replay(instance: WarehousesInstance, { stored, warehouses }: WarehousesSolution) {
  const built = new Set(warehouses.map(({ lot }) => lot));
  assertEquals(built.size, warehouses.length);
  for (let corridor = 0; corridor < instance.from.length; corridor++) {
    const ends = [instance.from[corridor], instance.to[corridor]];
    assert(!ends.every((lot) => built.has(lot)), "two warehouses share a corridor");
  }
  for (const { lot, load } of warehouses) assert(load > 0 && load <= instance.capacities[lot - 1]);
  assert(stored <= instance.goods, "more is stored than there is");
  assertEquals(warehouses.reduce((sum, { load }) => sum + load, 0), stored);
}
