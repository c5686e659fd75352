// A warehouse takes any load up to its capacity, so the answer is the lesser of M and the capacity
// of the roomiest lots of which no two are joined. Find those by branch and bound: solve
// unconnected zones apart, try one lot both empty and built on, give up where a cover by cliques
// shows that the best so far cannot be beaten, and remember each set of lots. Stop on reaching M.
// Trying the busiest lot first takes O(1.47^N) steps at worst, and suits a tangled park. Sweeping
// across suits a narrow one. The two take turns, and share what they have learnt.
import type { ExactSolver } from "../_kit/solver.ts";
import { read, type Storage, type WarehousesInstance, write, writeAnswer } from "./format.ts";
import { orderNeighbours, parkOf } from "./method/park.ts";
import { Search } from "./method/search.ts";
import { sweepOrder } from "./method/sweep.ts";

export const solver: ExactSolver<WarehousesInstance, Storage> = { read, write, solve, writeAnswer };

/** Far more than a park of the contest's size takes. Each later turn is twice as long. */
const FIRST_TURN_STEPS = 4096;

/** The most tons that can be stored, and lots that hold them. */
export function solve(instance: WarehousesInstance): Storage {
  const { goods } = instance;
  const park = parkOf(instance);
  const search = new Search(park);
  const everyLot = [...park.neighbours.keys()];
  const byBusiest = (steps: number): Storage | undefined =>
    search.run(everyLot, (survey) => survey.busiestLot(), steps, goods);
  let storage = byBusiest(FIRST_TURN_STEPS);
  if (storage) return storage;

  // These two cost more than the whole search of a small park.
  orderNeighbours(park);
  const sweep = sweepOrder(park);
  for (let steps = 2 * FIRST_TURN_STEPS; !storage; steps *= 2) {
    if (sweep) storage = search.run(sweep, ({ lots }) => lots[0], steps, goods);
    storage ??= byBusiest(steps);
  }
  return storage;
}
