import type { KnightSwordsInstance } from "../../../solvers/knight-swords/format.ts";
import type { Attempt } from "../../support/problems.ts";

interface Mistakes {
  /** Of the roads that tie for a sword, those that go on counting for it. */
  keepTied?(roads: number[]): number[];
  extraDays?: number;
  stopsAtGoal?: boolean;
  forgetsEarlierSwords?: boolean;
  read?(offer: number): number;
}

/** The roads on walks that gain the whole of `all`, by a search from each end. */
export function usableRoads(
  instance: KnightSwordsInstance,
  gains: number[],
  all: number,
  how: Mistakes,
) {
  const { cities, days, from, to } = instance;
  const arcs = Array.from({ length: cities + 1 }, () => [] as [number, number][]);
  gains.forEach((_, road) => {
    arcs[from[road]].push([to[road], road]);
    arcs[to[road]].push([from[road], road]);
  });
  const search = (source: number) => {
    const reached = arcs.map(() => new Map<number, number>());
    reached[source].set(0, 0);
    const queue = [[source, 0, 0]];
    for (const [city, mask, day] of queue) {
      if (how.stopsAtGoal && city === cities && day > 0) continue;
      for (const [next, road] of arcs[city]) {
        if (reached[next].has(mask | gains[road])) continue;
        reached[next].set(mask | gains[road], day + 1);
        queue.push([next, mask | gains[road], day + 1]);
      }
    }
    return reached.map((masks) => [...masks]);
  };
  const [before, after] = [search(1), search(cities)];
  const limit = days + (how.extraDays ?? 0);
  const fits = (u: number, v: number, gain: number) =>
    !(how.stopsAtGoal && u === cities) &&
    before[u].some(([a, x]) => after[v].some(([b, y]) => (a | b | gain) === all && x + y < limit));
  return gains.map((_, road) => road).filter((road) =>
    fits(from[road], to[road], gains[road]) || fits(to[road], from[road], gains[road])
  );
}

/** The editorial's method, with these mistakes. */
export function swordBySword(how: Mistakes): Attempt<KnightSwordsInstance> {
  const { keepTied = (roads) => roads, read = (offer) => offer } = how;
  return (instance) => {
    const gains = Array.from(instance.from, () => 0);
    let all = 0;
    const values = instance.offers.map((offers, sword) => {
      const usable = usableRoads(instance, gains, all, how);
      const best = Math.max(0, ...usable.map((road) => read(offers[road])));
      if (how.forgetsEarlierSwords) return best;
      for (const road of keepTied(usable.filter((road) => read(offers[road]) === best))) {
        gains[road] |= 1 << sword;
      }
      all |= 1 << sword;
      return best;
    });
    return `${values.join(" ")}\n`;
  };
}

/** A matrix holds one road for each pair of cities, with the best offers of them all. */
function merged(instance: KnightSwordsInstance): KnightSwordsInstance {
  const pairs = Array.from(instance.from, (u, road) => String([u, instance.to[road]].sort()));
  const offers = instance.offers.map((column) =>
    pairs.map((pair) => Math.max(...pairs.map((other, road) => other === pair ? column[road] : 0)))
  );
  return { ...instance, offers };
}

export const wrongSolutions: Record<string, Attempt<KnightSwordsInstance>> = {
  "each-sword-alone": swordBySword({ forgetsEarlierSwords: true }),
  "first-tied-road": swordBySword({ keepTied: (roads) => roads.slice(0, 1) }),
  "last-tied-road": swordBySword({ keepTied: (roads) => roads.slice(-1) }),
  "stops-at-city-n": swordBySword({ stopsAtGoal: true }),
  "a-day-too-many": swordBySword({ extraDays: 1 }),
  "a-day-too-few": swordBySword({ extraDays: -1 }),
  "offers-as-floats": swordBySword({ read: Math.fround }),
  "parallel-roads-merged": (instance, caseNumber) => swordBySword({})(merged(instance), caseNumber),
};
