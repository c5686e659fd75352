import { assert, assertEquals } from "@std/assert";
import { Random } from "../../../solvers/_algorithms/random.ts";
import { simdScanner } from "../../../solvers/_kernels/scan/mod.ts";
import * as plain from "../../../solvers/_kernels/scan/plain.ts";

const ODD_TOKENS = ("0 -0 - -- 00 07 -07 +7 7- 1-1 . .5 5. 1.2.3 -1.5 1e3 x / : \x7f 2147483646 " +
  "2147483647 -2147483646 -2147483648 4294967297 999999999999999 1000000000000000 " +
  "0.00000000000001 0.000000000000001 00000000000000000001 18446744073709551617").split(" ");
const GAPS = [" ", " ", " ", "\n", "\n", "\r\n", "\t", " \n\n "];
const STOPS = ["\r", "\0", "\x0b", "\x1a", "\u00a0"];

function randomText(random: Random, tokens: number) {
  const digits = () => random.integers(random.between(1, 19), 0, 9).join("");
  const kinds = [
    () => random.pick(ODD_TOKENS),
    () => String(random.between(-(2 ** 31), 2 ** 31) >> random.between(0, 31)),
    () => random.fraction().toFixed(random.between(0, 16)),
    () => `0.${"0".repeat(random.pick([0, 1, 30]))}${digits()}${digits()}${random.pick(["", "x"])}`,
    digits,
    () => digits().repeat(5),
  ];
  const gap = () => random.pick(random.chance(0.5 / tokens) ? STOPS : GAPS);
  return Array.from({ length: tokens }, () => random.pick(kinds)() + gap()).join("");
}

function windowOf(text: Uint8Array, from: number) {
  const bytes = new Uint8Array(from + text.length + 1).fill(49, 0, from);
  bytes.set(text, from);
  return bytes;
}

function scanned(scanner: Pick<typeof plain, "scanTokens">, text: Uint8Array, from = 0) {
  const [marks, integers] = [0, 1].map(() => new Int32Array(text.length));
  const tokens = { marks, integers, decimals: new Float64Array(text.length) };
  const count = scanner.scanTokens(windowOf(text, from), from, from + text.length, tokens);
  return Array.from({ length: count }, (_, token) => {
    const isInteger = integers[token] !== plain.NO_INTEGER;
    return `${marks[token]} ${isInteger ? integers[token] : `~${tokens.decimals[token]}`}`;
  }).join();
}

const utf8 = (text: string) => new TextEncoder().encode(text);

Deno.test("the plain scanner agrees with patterns and Number()", () => {
  const text = randomText(new Random(1), 2000).replace(/[^ -\x7f\n\t]/g, " ");
  const expected = Array.from(text.matchAll(/[!-\x7f]+/g), ({ 0: word, index }) => {
    const mark = ((text.slice(0, index).split("\n").length - 1) << plain.START_BITS) | index;
    if (/^(0|-?[1-9]\d*)$/.test(word) && Math.abs(+word) < 2 ** 31 - 1) return `${mark} ${word}`;
    const isDecimal = /^\d*\.?\d*$/.test(word) && /^\d{1,15}$/.test(word.replace(".", ""));
    const isRough = /^0\.\d{15,}$/.test(word) && +word > 0;
    return `${mark} ~${isDecimal ? +word : isRough ? -word : NaN}`;
  });
  const found = scanned(plain, utf8(text)).split(",");
  assertEquals(found.length, expected.length);
  found.forEach((token, at) => {
    const [rough, exact] = [token, expected[at]].map((spelled) => +spelled.split("~")[1]);
    if (exact < 0) assert(Math.abs(rough / exact - 1) < 2e-15, token);
    else assertEquals(token, expected[at]);
  });
});

Deno.test("scanTokens() agrees with its twin at every alignment and every split", () => {
  const simd = simdScanner();
  assert(simd, "the kernel did not load");
  for (let seed = 0; seed < 60; seed++) {
    const text = utf8(randomText(new Random(seed), 24));
    for (let from = 0; from <= 64; from++) {
      const shifted = utf8(" ".repeat(from) + new TextDecoder().decode(text));
      assertEquals(scanned(simd, text, from), scanned(plain, text, from));
      assertEquals(scanned(simd, shifted), scanned(plain, shifted));
    }
    for (let split = 0; split < text.length; split++) {
      for (const part of [text.subarray(0, split), text.subarray(split)]) {
        assertEquals(scanned(simd, part), scanned(plain, part));
      }
    }
  }
});

Deno.test("scanTokens() agrees with its twin on the fullest windows", () => {
  for (const pattern of ["1\n", "x ", "\n", "9", "\n\n\n7"]) {
    const text = utf8(pattern.repeat(plain.WINDOW_BYTES / pattern.length));
    assertEquals(scanned(simdScanner()!, text), scanned(plain, text));
  }
});

Deno.test("scanFlags() agrees with its twin at every length and every stop", () => {
  const random = new Random(1);
  for (let count = 0; count <= 70; count++) {
    for (let stop = 0; stop <= count + 1; stop++) {
      const word = Array.from({ length: 80 }, (_, at) => random.pick(at === stop ? " x\0" : "_#"));
      const from = random.between(0, 16);
      const [ours, twins] = [simdScanner()!, plain].map((scanner) => {
        const flags = new Uint8Array(80).fill(7);
        const bytes = windowOf(utf8(word.join("")), from);
        return [scanner.scanFlags(bytes, from, count, "_#", flags, 3), flags];
      });
      assertEquals(ours, twins);
    }
  }
});

Deno.test("copyIntegers() and countTidyRows() agree with their twins on random tables", () => {
  for (let seed = 0; seed < 300; seed++) {
    const random = new Random(seed);
    const width = random.between(1, 3);
    const cells = Array.from({ length: 40 * width }, (_, cell) => {
      const gap = random.chance(0.02) ? random.pick(GAPS) : (cell + 1) % width ? " " : "\n";
      return (random.chance(0.02) ? random.pick(ODD_TOKENS) : cell + random.between(0, 1)) + gap;
    });
    const bytes = windowOf(utf8(cells.join("")), 0);
    const [marks, integers] = [0, 1].map(() => new Int32Array(bytes.length));
    const tokens = { marks, integers, decimals: new Float64Array(bytes.length) };
    simdScanner()!.scanTokens(bytes, 0, bytes.length - 1, tokens);
    const range = { low: random.between(0, 3), high: random.between(0, 200), rising: seed % 2 > 0 };
    const [token, from] = [random.between(0, 9), random.between(0, 2)];
    const [ours, twins] = [simdScanner()!, plain].map((scanner) => {
      const column = new Int32Array(32).fill(2);
      const stop = scanner.copyIntegers(tokens, token, width, range, column, from, 30);
      return [stop, column, scanner.countTidyRows(bytes, tokens, token, width, 30)];
    });
    assertEquals(ours, twins);
  }
});
