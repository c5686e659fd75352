import { atMost, type Field, field } from "../../_io/field.ts";
import type { Tokenizer } from "../../_io/tokenizer.ts";
import { END_MARK, LIMITS, noSuchSpy, type SpyNetworkInstance } from "../format.ts";
import { LinkSecurities } from "./link_securities.ts";

const FROM_OR_END = field("i", -Infinity, Infinity, { of: "link" });
const SECOND_END_MARK = field("the second number of the closing -1 -1", -Infinity, Infinity);
const CAPACITY_OR_NONE = field("M", 0, Infinity, { of: "link" });

/** Reads up to the last token, and leaves its line end. */
export function readInstance(input: Tokenizer): SpyNetworkInstance {
  const spies = input.integer(LIMITS.spies);
  const messages = input.integer(LIMITS.messages);
  input.endLine();
  const headquartersSecurities = Array.from(
    { length: spies },
    (_, index) => input.decimal(LIMITS.headquartersSecurity, index + 1),
  );
  const headquartersCapacities = Array.from(
    { length: spies },
    (_, index) => readCapacity(input, LIMITS.headquartersCapacity, index + 1),
  );
  input.endLine();
  const enemyContacts = input.list(spies, LIMITS.enemyContact);
  const { securities, ...links } = new LinkReader(input, spies).read();
  return securities.addTo({
    messages,
    headquartersSecurities,
    headquartersCapacities,
    enemyContacts,
    ...links,
  });
}

/** Any capacity past K is as good as another, so nothing is lost by the cap. */
function readCapacity(input: Tokenizer, capacity: Field, index: number): number {
  return Math.min(input.integer(capacity, index), Number.MAX_SAFE_INTEGER);
}

/** Takes plain, sound links in bulk. Any other is read value by value, which reports its fault. */
class LinkReader {
  readonly #input: Tokenizer;
  readonly #spies: number;
  readonly #fields: readonly Field[];
  readonly #from: Int32Array;
  readonly #to: Int32Array;
  readonly #securities: LinkSecurities;
  readonly #capacities: Float64Array;
  readonly #peekedCapacities: Int32Array;
  /** A cell for each pair, by its lower spy and then its higher. */
  readonly #isLinked: Uint8Array;
  #count = 0;

  constructor(input: Tokenizer, spies: number) {
    const pairs = spies * (spies + 1) / 2;
    const capacity = input.contest ? LIMITS.capacity : CAPACITY_OR_NONE;
    this.#input = input;
    this.#spies = spies;
    this.#fields = [
      atMost(LIMITS.from, spies),
      atMost(LIMITS.to, spies),
      LIMITS.security,
      capacity,
    ];
    this.#from = new Int32Array(pairs);
    this.#to = new Int32Array(pairs);
    this.#securities = new LinkSecurities(pairs);
    this.#capacities = new Float64Array(pairs);
    this.#peekedCapacities = new Int32Array(pairs);
    this.#isLinked = new Uint8Array(spies * spies);
  }

  read(): Pick<SpyNetworkInstance, "from" | "to" | "capacities"> & { securities: LinkSecurities } {
    const input = this.#input;
    const columns = [this.#from, this.#to, this.#securities.values, this.#peekedCapacities];
    while (true) {
      const start = this.#count;
      this.#count = this.#joinRows(input.peekRows(this.#fields, columns, start, this.#from.length));
      input.skip(columns.length * (this.#count - start));
      if (this.#count === start && !this.#readLink()) break;
    }
    const mark = input.integer(SECOND_END_MARK);
    if (mark !== END_MARK) input.fail(`the links must close with -1 -1, found -1 ${mark}`);
    return {
      from: this.#from.subarray(0, this.#count),
      to: this.#to.subarray(0, this.#count),
      securities: this.#securities,
      capacities: this.#capacities.subarray(0, this.#count),
    };
  }

  /** Keeps the rows just peeked at, up to `end` or one that breaks a promise, and returns which. */
  #joinRows(end: number): number {
    const { contest } = this.#input;
    const { values } = this.#securities;
    let link = this.#count;
    let isAnyRough = false;
    for (; link < end; link++) {
      const from = this.#from[link];
      const to = this.#to[link];
      if ((contest && from >= to) || !this.#join(from, to)) break;
      this.#capacities[link] = this.#peekedCapacities[link];
      if (values[link] < 0) isAnyRough = true;
    }
    const tokens = this.#fields.length * (link - this.#count);
    if (isAnyRough) this.#securities.keepText(this.#input.peekText(tokens));
    return link;
  }

  /** Tells whether the pair is new. */
  #join(a: number, b: number): boolean {
    const cell = (Math.min(a, b) - 1) * this.#spies + Math.max(a, b) - 1;
    const isNew = this.#isLinked[cell] === 0;
    this.#isLinked[cell] = 1;
    return isNew;
  }

  /** Tells whether there was a link, and not the closing mark. */
  #readLink(): boolean {
    const input = this.#input;
    const link = this.#count + 1;
    const from = input.integer(FROM_OR_END, link);
    if (from === END_MARK) return false;
    if (from < 1 || from > this.#spies) input.fail(noSuchSpy(link, from, this.#spies));
    const to = input.integer(this.#fields[1], link);
    if (input.contest && from >= to) {
      input.fail(`j of link ${link} must be above its i of ${from}, found ${to}`);
    }
    if (!this.#join(from, to)) {
      input.fail(`link ${link} must join a new pair, found spies ${from} and ${to} again`);
    }
    this.#from[this.#count] = from;
    this.#to[this.#count] = to;
    this.#securities.set(this.#count, input.decimal(LIMITS.security, link));
    this.#capacities[this.#count++] = readCapacity(input, this.#fields[3], link);
    input.endLine();
    return true;
  }
}
