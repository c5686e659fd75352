import type { ExactDecimal } from "../../_io/decimal.ts";
import type { Network } from "./network.ts";
import { leadingDigits, type Security } from "./security.ts";
import { type Arcs, ROOT_ARC, type Simplex } from "./simplex.ts";

/** From this precision on, looking for the same sum done before costs less than doing it. */
const LONG_BITS = 4096;

/**
 * Each node's chance of being reached along the tree, in long integers, and how far each arc falls
 * short of it. A node's chance is counted in units of 2^−bits times the power of ten just above it.
 */
export class Slacks {
  readonly #network: Network;
  readonly #potentials: Float64Array;
  readonly #arcs: Arcs;
  readonly #tree: Simplex;
  readonly #bits: number;
  readonly #chances: bigint[] = [];
  readonly #powersOfTen: bigint[] = [];
  readonly #names: string[] = [];
  readonly #known = new Map<string, bigint>();
  #last?: { security: Security; decimal: ExactDecimal };

  constructor(network: Network, potentials: Float64Array, arcs: Arcs, tree: Simplex, bits: number) {
    this.#network = network;
    this.#potentials = potentials;
    this.#arcs = arcs;
    this.#tree = tree;
    this.#bits = bits;
  }

  /** The chance at the arc's end, less what the arc brings there. It is 0 in the tree. */
  of(arc: number): bigint {
    const from = this.#arcs.from[arc];
    const to = this.#arcs.to[arc];
    if (this.#tree.treeArcs[from] === arc || this.#tree.treeArcs[to] === arc) return 0n;
    if (this.#bits < LONG_BITS) return this.#slack(from, to);
    const key = `${this.#nameOf(from)} ${this.#nameOf(to)} ${this.#network.security(from, to)}`;
    return this.#known.get(key) ?? this.#known.set(key, this.#slack(from, to)).get(key)!;
  }

  /** The node's chance by doubles, over the power of ten just above it: from 0.1 to 1. */
  leadingPart(node: number): number {
    return 10 ** (this.#zeros(node) - this.#potentials[node] / Math.LN10);
  }

  #zeros(node: number): number {
    return Math.floor(this.#potentials[node] / Math.LN10);
  }

  #slack(from: number, to: number): bigint {
    const { over, under } = this.#ratio(from, to);
    return this.#chance(to) - this.#chance(from) * over / under;
  }

  /** Nodes with the same name have the same chance. */
  #nameOf(node: number): string {
    return this.#names[node] ??= `${this.#chances.indexOf(this.#chance(node))}e${
      this.#zeros(node)
    }`;
  }

  #chance(node: number): bigint {
    return this.#chances[node] ??= this.#chanceFromParent(node);
  }

  #chanceFromParent(node: number): bigint {
    const arc = this.#tree.treeArcs[node];
    if (arc === ROOT_ARC) {
      return BigInt(this.leadingPart(node) * 2 ** 64) << BigInt(this.#bits - 64);
    }
    const { over, under } = this.#ratio(this.#arcs.from[arc], this.#arcs.to[arc]);
    const chance = this.#chance(this.#tree.parents[node]);
    return this.#arcs.to[arc] === node ? chance * over / under : chance * under / over;
  }

  /** A contact's security, from the units of one node to those of the other. */
  #ratio(from: number, to: number): { over: bigint; under: bigint } {
    const security = this.#network.security(from, to);
    if (this.#last?.security !== security) {
      this.#last = { security, decimal: leadingDigits(security, this.#bits) };
    }
    const { digits, exponent } = this.#last.decimal;
    const places = this.#zeros(from) - this.#zeros(to) - exponent;
    const power = this.#powersOfTen[Math.abs(places)] ??= 10n ** BigInt(Math.abs(places));
    return places < 0 ? { over: digits * power, under: 1n } : { over: digits, under: power };
  }
}
