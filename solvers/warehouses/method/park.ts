import type { WarehousesInstance } from "../format.ts";

/** The lots as the search sees them, counted from 0. */
export interface Park {
  readonly capacities: ArrayLike<number>;
  /** A row for each lot, with a 1 for each neighbour. */
  readonly isJoined: readonly Uint8Array[];
  readonly neighbours: readonly number[][];
}

export function parkOf({ capacities, from, to }: WarehousesInstance): Park {
  const isJoined = Array.from(capacities, () => new Uint8Array(capacities.length));
  const neighbours = Array.from(capacities, (): number[] => []);
  for (let corridor = 0; corridor < from.length; corridor++) {
    const a = from[corridor] - 1;
    const b = to[corridor] - 1;
    if (isJoined[a][b] === 1) continue;
    isJoined[a][b] = isJoined[b][a] = 1;
    neighbours[a].push(b);
    neighbours[b].push(a);
  }
  return { capacities, isJoined, neighbours };
}
