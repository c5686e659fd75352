import { exactDecimal } from "../_io/decimal.ts";
import { InputError } from "../_io/errors.ts";
import { atMost, type Field, field } from "../_io/field.ts";
import type { Tokenizer } from "../_io/tokenizer.ts";
import { requireLength, type Writer } from "../_io/writer.ts";
import { plainDecimal, type Security } from "./method/security.ts";

/**
 * The spies, numbered from 1, their contacts, and the number of messages to send. A security is
 * taken as the decimal that it is written as; give it as text if a double has too few digits.
 *
 * @example
 * ```ts
 * import { solveSpyNetwork, type SpyNetworkInstance } from "@optima/toolkit";
 * import { assertEquals } from "@std/assert";
 *
 * const instance: SpyNetworkInstance = {
 *   messages: 2,
 *   headquartersSecurities: [0.5, 0],
 *   headquartersCapacities: [2, 0],
 *   enemyContacts: [0, 1],
 *   from: [1],
 *   to: [2],
 *   securities: ["0.9"],
 *   capacities: [5],
 * };
 * assertEquals(solveSpyNetwork(instance).reliability, "0.20250");
 * ```
 */
export interface SpyNetworkInstance {
  /** K: how many messages must reach the enemy. */
  readonly messages: number;
  /** AS: the security of each spy's contact with headquarters. */
  readonly headquartersSecurities: ArrayLike<number | string>;
  /** AM: how many messages headquarters can send to each spy. */
  readonly headquartersCapacities: ArrayLike<number>;
  /** For each spy, 1 if they can hand messages to the enemy, or else 0. */
  readonly enemyContacts: ArrayLike<number>;
  /** i: one end of each link between spies. Links work both ways. */
  readonly from: ArrayLike<number>;
  /** j: the other end of each link. */
  readonly to: ArrayLike<number>;
  /** S: each link's security. */
  readonly securities: ArrayLike<number | string>;
  /** M: how many messages each link can carry. */
  readonly capacities: ArrayLike<number>;
}

const MOST_SPIES = 1200;
const END_MARK = -1;

export const LIMITS = {
  spies: field("N", 1, 300, { meaning: "spies", ceiling: MOST_SPIES }),
  messages: field("K", 1, 300, { meaning: "messages", ceiling: 3000 }),
  headquartersSecurity: field("AS", 0, 1, { meaning: "a security from headquarters", of: "spy" }),
  headquartersCapacity: field("AM", 0, Infinity, {
    meaning: "a capacity from headquarters",
    of: "spy",
  }),
  enemyContact: field("E", 0, 1, { meaning: "1 for contact with the enemy", of: "spy" }),
  from: field("i", 1, MOST_SPIES, { meaning: "a link's lower end", of: "link", upTo: "N" }),
  to: field("j", 1, MOST_SPIES, { meaning: "a link's higher end", of: "link", upTo: "N" }),
  security: field("S", 0, 1, { meaning: "a link's security", of: "link" }),
  capacity: field("M", 1, Infinity, { meaning: "a link's capacity", of: "link" }),
} as const;

/** The contest promises that the best plan, if there is any, is more reliable than this. */
export const RELIABILITY_FLOOR = 1e-12;

const FROM_OR_END = field("i", -Infinity, Infinity, { of: "link" });
const SECOND_END_MARK = field("the second number of the closing -1 -1", -Infinity, Infinity);
const CAPACITY_OR_NONE = field("M", 0, Infinity, { of: "link" });

/** The links read so far, with room for one between every pair. */
interface Links {
  readonly from: Int16Array;
  readonly to: Int16Array;
  readonly securities: Security[];
  readonly capacities: Float64Array;
}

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
  const links = readLinks(input, spies);
  return { messages, headquartersSecurities, headquartersCapacities, enemyContacts, ...links };
}

/** Any capacity past K is as good as another, so nothing is lost by the cap. */
function readCapacity(input: Tokenizer, capacity: Field, index: number): number {
  return Math.min(input.integer(capacity, index), Number.MAX_SAFE_INTEGER);
}

function readLinks(input: Tokenizer, spies: number): Links {
  const pairs = spies * (spies + 1) / 2;
  const [from, to] = [new Int16Array(pairs), new Int16Array(pairs)];
  const links: Links = { from, to, securities: [], capacities: new Float64Array(pairs) };
  const isLinked = new Uint8Array(spies * spies);
  const toField = atMost(LIMITS.to, spies);
  while (readLink(input, toField, isLinked, links));
  const mark = input.integer(SECOND_END_MARK);
  if (mark !== END_MARK) input.fail(`the links must close with -1 -1, found -1 ${mark}`);
  const count = links.securities.length;
  return {
    from: from.subarray(0, count),
    to: to.subarray(0, count),
    securities: links.securities,
    capacities: links.capacities.subarray(0, count),
  };
}

/** Tells whether there was a link, and not the closing mark. */
function readLink(input: Tokenizer, toField: Field, isLinked: Uint8Array, links: Links): boolean {
  const spies = toField.max;
  const link = links.securities.length + 1;
  const from = input.integer(FROM_OR_END, link);
  if (from === END_MARK) return false;
  if (from < 1 || from > spies) input.fail(noSuchSpy(link, from, spies));
  const to = input.integer(toField, link);
  if (input.contest && from >= to) {
    input.fail(`j of link ${link} must be above its i of ${from}, found ${to}`);
  }
  if (isLinked[(Math.min(from, to) - 1) * spies + Math.max(from, to) - 1]++ > 0) {
    input.fail(`link ${link} must join a new pair, found spies ${from} and ${to} again`);
  }
  links.from[link - 1] = from;
  links.to[link - 1] = to;
  links.securities.push(input.decimal(LIMITS.security, link));
  const capacity = input.contest ? LIMITS.capacity : CAPACITY_OR_NONE;
  links.capacities[link - 1] = readCapacity(input, capacity, link);
  input.endLine();
  return true;
}

function noSuchSpy(link: number, from: number, spies: number): string {
  return `i of link ${link} must be in 1..${spies}, found ${from}`;
}

export function write(output: Writer, [instance]: readonly SpyNetworkInstance[]): void {
  const { headquartersSecurities, headquartersCapacities, enemyContacts } = instance;
  const { from, to, securities, capacities } = instance;
  for (const [name, list] of Object.entries({ headquartersSecurities, headquartersCapacities })) {
    requireLength(name, list, enemyContacts.length);
  }
  for (const [name, list] of Object.entries({ to, securities, capacities })) {
    requireLength(name, list, from.length);
  }
  output.line(enemyContacts.length, instance.messages);
  output.text(
    Array.from(headquartersSecurities, (security) => `${spellSecurity(security)} `).join(""),
  );
  output.text(`${Array.from(headquartersCapacities, spellNumber).join(" ")}\n`);
  output.list(enemyContacts);
  for (let link = 0; link < from.length; link++) {
    if (from[link] === END_MARK) {
      throw new InputError(noSuchSpy(link + 1, END_MARK, enemyContacts.length));
    }
    const ends = `${spellNumber(from[link])} ${spellNumber(to[link])}`;
    output.text(`${ends} ${spellSecurity(securities[link])} ${spellNumber(capacities[link])}\n`);
  }
  output.line(END_MARK, END_MARK);
}

/** A number without an exponent. What is no number becomes one token that no reader takes. */
function spellNumber(value: number): string {
  if (typeof value !== "number") return `<${typeof value}>`;
  return value > 0 && value < Infinity && String(value).includes("e")
    ? plainDecimal(exactDecimal(value))
    : String(value);
}

export function spellSecurity(security: Security): string {
  if (typeof security !== "string") return spellNumber(security);
  return security.replace(/[^!-~]|^$/g, "_");
}

/** The answer is the reliability, already rounded and spelled. */
export function writeAnswer(output: Writer, reliability: string): void {
  output.text(`${reliability}\n`);
}
