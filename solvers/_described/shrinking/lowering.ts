// The steps that bring an input's values nearer to zero.
import { runsOf } from "../../_kit/shrink.ts";
import { abs, ascending, originOf, type Tape } from "../tape.ts";
import { FEW, LARGE } from "./dropping.ts";
import type { Search, Steps } from "./search.ts";

/** One value of a tape, as it was when the slot was made. */
interface Slot {
  readonly entry: number;
  readonly at: number;
  readonly field: string;
  readonly value: bigint;
  readonly origin: bigint;
}

function slotAt(tape: Tape, entry: number, at: number): Slot {
  const { request, values } = tape[entry];
  const isNode = request.graph !== undefined && at % request.graph.width < 2;
  const field = isNode ? "nodes" : request.key;
  return { entry, at, field, value: values[at], origin: isNode ? 1n : originOf(request) };
}

/** The values that are neither counts nor nodes. */
function slotsOf({ tape, survey }: Search): Slot[] {
  return tape.flatMap(({ request, values }, entry) =>
    survey.counts.has(request.key) || request.kind === "more"
      ? []
      : values.map((_, at) => slotAt(tape, entry, at)).filter(({ field }) => field !== "nodes")
  );
}

function edited(tape: Tape, slots: readonly Slot[], change: (slot: Slot) => bigint): Tape {
  const entries = [...tape];
  for (const [entry, own] of Map.groupBy(slots, ({ entry }) => entry)) {
    // An earlier step may have made the tape shorter.
    if (entry >= tape.length) continue;
    const values = [...tape[entry].values];
    for (const slot of own) values[slot.at] = change(slot);
    entries[entry] = { ...tape[entry], values };
  }
  return entries;
}

const nameOf = ({ entry, at, value }: Slot): string => `${entry} ${at} ${value}`;
const distanceOf = ({ value, origin }: Slot): bigint => abs(value - origin);

/** Changes many values at once: to their least, to their ranks, or to a fraction of themselves. */
export function* lowerTogether(search: Search): Steps {
  const before = search.tape;
  yield* search.attempt(ranked(search.tape, slotsOf(search)));
  for (const divisor of [1_000_000n, 1000n, 10n, 2n]) {
    const divided = ({ value }: Slot): bigint => abs(value) > FEW ? value / divisor : value;
    while (yield* search.attempt(edited(search.tape, slotsOf(search), divided))) continue;
  }
  for (const field of new Set(slotsOf(search).map(({ field }) => field))) {
    const slotsNow = (): Slot[] => slotsOf(search).filter((slot) => slot.field === field);
    yield* search.attempt(ranked(search.tape, slotsNow()));
    const slots = slotsNow();
    for (const [start, end] of runsOf(slots.length)) {
      if (end - start < Math.min(slots.length, 4)) continue;
      yield* search.attempt(edited(search.tape, slots.slice(start, end), ({ origin }) => origin));
    }
  }
  return search.tape !== before;
}

/** The least values that keep the order and the signs of these. */
function ranked(tape: Tape, slots: readonly Slot[]): Tape {
  const sizes = [...new Set([0n, ...slots.map(({ value }) => abs(value))])].sort(ascending);
  const ranks = new Map(sizes.map((size, rank) => [size, BigInt(rank)]));
  return edited(tape, slots, ({ value }) => (value < 0n ? -1n : 1n) * ranks.get(abs(value))!);
}

export function* lowerEach(search: Search): Steps {
  const before = search.tape;
  for (let entry = 0; entry < search.tape.length; entry++) {
    for (let at = 0; at < search.tape[entry]?.values.length; at++) {
      const slot = slotAt(search.tape, entry, at);
      const flipped = { ...slot, value: -slot.value };
      const isFlipped = slot.value < 0n && slot.origin === 0n &&
        (yield* search.attempt(edited(search.tape, [slot], () => flipped.value)));
      yield* lower(search, [isFlipped ? flipped : slot]);
      if (entry < search.tape.length) search.settled.add(nameOf(slotAt(search.tape, entry, at)));
    }
  }
  return search.tape !== before;
}

/** For faults that need values to be equal, or a fixed way apart. */
export function* lowerInGroups(search: Search): Steps {
  const slots = slotsOf(search).filter((slot) => distanceOf(slot) > 0n);
  const groups = [
    ...Map.groupBy(slots, ({ value }) => value).values(),
    ...Map.groupBy(slots, ({ field }) => field).values(),
    slots,
    ...slots.length > FEW / 2
      ? []
      : slots.flatMap((slot, index) => slots.slice(index + 1).map((other) => [slot, other])),
  ];
  for (const group of groups) if (group.length > 1 && (yield* lower(search, group))) return true;
  return false;
}

/** Moves these values towards their origins, all by the same amount, as far as still fails. */
function* lower(search: Search, slots: readonly Slot[]): Steps {
  const { tape } = search;
  const distance = slots.map(distanceOf).reduce((a, b) => a < b ? a : b);
  const leaving = (left: bigint): Steps =>
    search.attempt(
      edited(tape, slots, ({ value, origin }) =>
        value + (value > origin ? left - distance : distance - left)),
    );

  // A value that has had its search gets only a glance, since the runs are what takes the time.
  const isGlance = distance > LARGE && (slots.length > 1 || search.settled.has(nameOf(slots[0])));
  // Where there are few values, each can afford to try all that are small.
  const tried = BigInt(isGlance ? 1 : tape.length <= 3 && distance <= 2 * FEW ? 2 * FEW : 3);
  for (let left = 0n; left < tried && left < distance; left++) {
    if (yield* leaving(left)) return true;
  }
  // A search takes a run for every bit, so it waits for a sign that the value can fall at all.
  let failing: bigint | undefined;
  for (const left of isGlance ? [distance - 1n] : [distance / 2n, distance - 2n, distance - 1n]) {
    if (failing === undefined && left >= tried && (yield* leaving(left))) failing = left;
  }
  if (failing === undefined) return false;
  for (let passing = tried - 1n; failing - passing > 1n;) {
    const left = between(passing, failing);
    if (yield* leaving(left)) failing = left;
    else passing = left;
  }
  return true;
}

/** Halfway in digits while the two are far apart, and then halfway in value. */
function between(low: bigint, high: bigint): bigint {
  const shift = BigInt((high / (low + 1n)).toString(2).length >> 1);
  return shift > 1n ? (low + 1n) << shift : (low + high) / 2n;
}
