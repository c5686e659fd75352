// A string for each long security would double the time of a dense network, and only a near tie or a
// plan needs them. So the search works from doubles, and the strings are made when first asked for.
import type { SpyNetworkInstance } from "../format.ts";
import { costOf, type Security, SMALLEST_FULL_DOUBLE } from "./security.ts";

const LONG_FRACTION = /0\.\d{15,}/g;

const valuesRead = new WeakMap<SpyNetworkInstance, Float64Array>();

/** Each link's security as a double, or where that is rough minus it. */
export function roughSecurities(instance: SpyNetworkInstance): Float64Array {
  return valuesRead.get(instance) ?? Float64Array.from(instance.securities, roughValue);
}

/** −ln of a link's security, from its rough value unless that has lost digits. */
export function linkCost(instance: SpyNetworkInstance, link: number, rough: number): number {
  const value = Math.abs(rough);
  if (value >= SMALLEST_FULL_DOUBLE) return -Math.log(value);
  return rough === 0 ? Infinity : costOf(instance.securities[link]);
}

function roughValue(security: Security): number {
  return typeof security === "number" ? security : -Math.max(+security, Number.MIN_VALUE);
}

/** The securities of the links read so far. */
export class LinkSecurities {
  readonly values: Float64Array;
  /** In order: the text of each run of links with a negative value, or one link's security. */
  readonly #texts: (Uint8Array | string)[] = [];

  constructor(links: number) {
    this.values = new Float64Array(links);
  }

  set(link: number, security: Security): void {
    this.values[link] = roughValue(security);
    if (typeof security === "string") this.#texts.push(security);
  }

  keepText(run: Uint8Array): void {
    this.#texts.push(run);
  }

  /** The instance with these for its `securities`. */
  addTo(rest: Omit<SpyNetworkInstance, "securities">): SpyNetworkInstance {
    const values = this.values.subarray(0, rest.from.length);
    const exact = (): Security[] => this.#exact(values);
    let securities: Security[] | undefined;
    const instance = {
      ...rest,
      get securities(): Security[] {
        return securities ??= exact();
      },
    };
    valuesRead.set(instance, values);
    return instance;
  }

  #exact(values: Float64Array): Security[] {
    const decoder = new TextDecoder();
    const texts = this.#texts.flatMap((text) =>
      typeof text === "string" ? text : decoder.decode(text).match(LONG_FRACTION)!
    );
    let next = 0;
    return Array.from(values, (value) => value < 0 ? texts[next++] : value);
  }
}
