// @ts-nocheck: this is AssemblyScript, which its own compiler checks.
// The loops of plain.ts, sixteen bytes at a time.

const WINDOW_BYTES = 1 << 15;
const MOST_TOKENS = WINDOW_BYTES / 2 + 4;
const NO_INTEGER = i32.MIN_VALUE;

// The window is at address 0, with room after it for a block that overhangs.
const SPARE = WINDOW_BYTES + 128;
/** Sixteen bytes from `RIGHT + n` on are a swizzle that moves the first n to the right. */
const RIGHT = SPARE + 16;
export const MARKS = RIGHT + 32;
export const INTEGERS = MARKS + 4 * MOST_TOKENS;
export const DECIMALS = INTEGERS + 4 * MOST_TOKENS;
export const SCRATCH = DECIMALS + 8 * MOST_TOKENS;
export const BYTES_NEEDED = SCRATCH + 4 * MOST_TOKENS;

/** How many of the last scan's tokens were no integers. */
export let others = 0;

export function prepare(): void {
  for (let lane = 0; lane < 32; lane++) store<i8>(lane, lane - 16, RIGHT);
}

/** Keeps a constant in a register: V8 builds a known one anew at each use, a fifth of a scan. */
function held(constant: v128): v128 {
  v128.store(SPARE, constant);
  return v128.load(SPARE);
}

export function scanTokens(from: i32): i32 {
  const count = markTokens(from);
  readNumbers(count);
  return count;
}

/** Sorts 64 bytes at a time into masks, from which the tokens' starts are read off. */
function markTokens(from: i32): i32 {
  const space = held(i8x16.splat(32));
  const tab = held(i8x16.splat(9));
  const lf = held(i8x16.splat(10));
  const cr = held(i8x16.splat(13));
  let count = 0;
  let lines = 0;
  let inkBefore: u64 = 0;
  let block = from;
  while (true) {
    let ink: u64 = 0;
    let lineEnds: u64 = 0;
    let blanks: u64 = 0;
    for (let at = block + 48; at >= block; at -= 16) {
      const bytes = v128.load(at);
      const blank = v128.or(i8x16.eq(bytes, space), i8x16.eq(bytes, tab));
      const crlf = v128.and(i8x16.eq(bytes, cr), i8x16.eq(v128.load(at, 1), lf));
      ink = (ink << 16) | i8x16.bitmask(i8x16.gt_s(bytes, space));
      lineEnds = (lineEnds << 16) | i8x16.bitmask(i8x16.eq(bytes, lf));
      blanks = (blanks << 16) | i8x16.bitmask(v128.or(blank, crlf));
    }
    const stops = ~(ink | lineEnds | blanks);
    const firstStop = stops & -stops;
    const afterInk = (ink << 1) | inkBefore;
    for (let starts = ink & ~afterInk & (firstStop - 1); starts !== 0; starts &= starts - 1) {
      const line = lines + (popcnt(lineEnds & (starts ^ (starts - 1))) as i32);
      store<i32>(4 * count++, (line << 16) | (block + (ctz(starts) as i32)), MARKS);
    }
    // A token that runs into the stop is not whole.
    if (stops !== 0) return (afterInk & firstStop) !== 0 ? count - 1 : count;
    lines += popcnt(lineEnds) as i32;
    inkBefore = ink >> 63;
    block += 64;
  }
}

/** Reads four tokens at a time, one in each lane, which is a quarter quicker than one by one. */
function readNumbers(count: i32): void {
  const zeros = held(i8x16.splat(48));
  const nines = held(i8x16.splat(9));
  const sign = held(i32x4((45 - 48) & 255, 0, 0, 0));
  const tens = held(i16x8.splat((10 << 8) | 1));
  const hundreds = held(i32x4.splat((1 << 16) | 100));
  const myriads = held(i32x4.splat((1 << 16) | 10_000));
  const eightDigits = held(i32x4.splat(100_000_000));
  const highest = held(i32x4.splat(i32.MAX_VALUE / 100_000_000));
  const largest = held(i32x4.splat(i32.MAX_VALUE - 1));
  const lowByte = held(i32x4.splat(255));
  const space = held(i32x4.splat(32));
  const minus = held(i32x4.splat(45));
  const zero = held(i32x4.splat(48));
  others = 0;
  for (let slot = 0; slot < 4 * count; slot += 16) {
    const a = foursAt(startAt(slot), zeros, nines, sign, tens, hundreds);
    const b = foursAt(startAt(slot + 4), zeros, nines, sign, tens, hundreds);
    const c = foursAt(startAt(slot + 8), zeros, nines, sign, tens, hundreds);
    const d = foursAt(startAt(slot + 12), zeros, nines, sign, tens, hundreds);
    const ab = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(a, b), myriads);
    const cd = i32x4.dot_i16x8_s(i16x8.narrow_i32x4_u(c, d), myriads);
    const high = i32x4.shuffle(ab, cd, 0, 2, 4, 6);
    const size = i32x4.add(i32x4.mul(high, eightDigits), i32x4.shuffle(ab, cd, 1, 3, 5, 7));

    const heads = headsAt(slot);
    const first = v128.and(heads, lowByte);
    const second = v128.and(i32x4.shr_u(heads, 8), lowByte);
    const isNegative = i32x4.eq(first, minus);
    v128.store(slot, i32x4.sub(v128.xor(size, isNegative), isNegative), INTEGERS);

    const isTooLarge = v128.or(i32x4.gt_s(high, highest), i32x4.gt_u(size, largest));
    const hasNeedlessSign = v128.andnot(isNegative, i32x4.gt_s(second, zero));
    const hasNeedlessZero = v128.and(i32x4.eq(first, zero), i32x4.gt_s(second, space));
    const isOther = v128.or(isTooLarge, v128.or(hasNeedlessSign, hasNeedlessZero));
    for (let lanes = i32x4.bitmask(isOther); lanes !== 0; lanes &= lanes - 1) {
      const other = slot + 4 * ctz(lanes);
      if (other >= 4 * count) return;
      store<i32>(other, NO_INTEGER, INTEGERS);
      store<f64>(2 * other, plainDecimal(startAt(other)), DECIMALS);
      others++;
    }
  }
}

function startAt(slot: i32): i32 {
  return load<u16>(slot, MARKS);
}

/** The first bytes of four tokens. */
function headsAt(slot: i32): v128 {
  let heads = v128.load32_zero(startAt(slot));
  heads = v128.load32_lane(startAt(slot + 4), heads, 1);
  heads = v128.load32_lane(startAt(slot + 8), heads, 2);
  return v128.load32_lane(startAt(slot + 12), heads, 3);
}

/**
 * A token's digits, moved to the right and joined in fours. An opening minus counts as a zero. A
 * token with anything else in it gets a value that is too large.
 */
function foursAt(
  start: i32,
  zeros: v128,
  nines: v128,
  sign: v128,
  tens: v128,
  hundreds: v128,
): v128 {
  const signed = i8x16.sub(v128.load(start), zeros);
  const digits = v128.andnot(signed, i8x16.eq(signed, sign));
  const length = ctz(~i8x16.bitmask(i8x16.le_u(digits, nines)));
  if (load<u8>(start + length) > 32) return i32x4.splat(9999);
  const ones = i8x16.swizzle(digits, v128.load(length, RIGHT));
  return i32x4.dot_i16x8_s(i16x8.shr_u(i16x8.mul(ones, tens), 8), hundreds);
}

function plainDecimal(start: i32): f64 {
  let value: i64 = 0;
  let digits = 0;
  let scale: i64 = 0;
  for (let at = start; load<u8>(at) > 32; at++) {
    const digit = (load<u8>(at) as u32) - 48;
    if (load<u8>(at) === 46 && scale === 0) scale = 1;
    else if (digit > 9) return NaN;
    else if (++digits > 15) return longFraction(start);
    else {
      value = 10 * value + digit;
      scale *= 10;
    }
  }
  return digits === 0 ? NaN : (value as f64) / (max(scale, 1) as f64);
}

function longFraction(start: i32): f64 {
  if (load<u8>(start) !== 48 || load<u8>(start, 1) !== 46) return NaN;
  let value: f64 = 0;
  let scale: f64 = 1;
  for (let at = start + 2; load<u8>(at) > 32; at++) {
    const digit = (load<u8>(at) as u32) - 48;
    if (digit > 9) return NaN;
    if (value >= 1e16) continue;
    value = 10 * value + digit;
    scale *= 10;
  }
  return value > 0 && scale < 1e200 ? -min(value / scale, 1) : NaN;
}

/** Turns the symbols at SCRATCH into flags in place, and returns how many. */
export function scanFlags(count: i32, no: i8, yes: i8): i32 {
  for (let at = 0; at < count; at += 16) {
    const bytes = v128.load(at, SCRATCH);
    const isYes = i8x16.eq(bytes, i8x16.splat(yes));
    v128.store(at, i8x16.neg(isYes), SCRATCH);
    const run = ctz(~i8x16.bitmask(v128.or(isYes, i8x16.eq(bytes, i8x16.splat(no)))));
    if (run < 16) return min(at + run, count);
  }
  return count;
}

/** Copies a column of the last scan's tokens to SCRATCH, and returns how many rows. */
export function copyIntegers(
  token: i32,
  width: i32,
  rows: i32,
  low: i32,
  high: i32,
  rising: bool,
): i32 {
  let row = 0;
  for (; row < rows; row++, token += width) {
    const value = load<i32>(4 * token, INTEGERS);
    if (value < low || value > high) break;
    if (rising) low = value + 1;
    store<i32>(4 * row, value, SCRATCH);
  }
  return row;
}

export function countTidyRows(token: i32, width: i32, rows: i32): i32 {
  const firstLine = load<i32>(4 * token, MARKS) >> 16;
  let row = 1;
  for (; row < rows; row++) {
    const mark = load<i32>(4 * (token + row * width), MARKS);
    if (mark >> 16 !== firstLine + row || load<u8>((mark & 0xffff) - 1) !== 10) break;
  }
  return row;
}
