// @ts-nocheck: this is AssemblyScript, which its own compiler checks.
// The loop of plain.ts, eight digits at a time in the bytes of one 64-bit word.

/** The values are at address 0, and their text goes after the most that there can be. */
export const TEXT = 4 * 2048;

const ZEROS: u64 = 0x3030303030303030;

/** Returns the length of the text. */
export function writeLines(count: i32): i32 {
  let at = TEXT;
  for (let index = 0; index < count; index++) {
    const value = load<i32>(4 * index);
    if (value < 0) store<u8>(at++, 45);
    const size = abs(value) as u32;
    const isLong = size >= 100_000_000;
    const head = eightDigits(isLong ? size / 100_000_000 : size);
    // The bit in the last digit keeps one zero of the value 0.
    const zeros = (ctz(head | ((1 as u64) << 56)) as i32) >> 3;
    store<u64>(at, (head | ZEROS) >> (8 * zeros));
    at += 8 - zeros;
    if (isLong) {
      store<u64>(at, eightDigits(size % 100_000_000) | ZEROS);
      at += 8;
    }
    store<u8>(at++, 10);
  }
  return at - TEXT;
}

/** Splits into fours, twos and ones, with the first digit in the lowest byte. */
function eightDigits(value: u32): u64 {
  const fours = ((value / 10_000) as u64) | (((value % 10_000) as u64) << 32);
  // Within their ranges, these products and shifts divide by 100 and by 10.
  const hundreds = ((fours * 10486) >> 20) & 0x0000007f0000007f;
  const twos = hundreds | ((fours - 100 * hundreds) << 16);
  const tens = ((twos * 103) >> 10) & 0x000f000f000f000f;
  return tens | ((twos - 10 * tens) << 8);
}
