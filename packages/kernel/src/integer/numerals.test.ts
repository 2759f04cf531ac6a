import { expect, it } from "vitest";
import { listNumerals, Numeral } from "./numeral.js";
import { parseNumerals, writeNumerals } from "./numerals.js";
import { withKernelArithmetic, withKernelBytes } from "./session.js";

it("converts the long integers of like length, and leaves the others as they are", () => {
  const alike = Array.from({ length: 200 }, (_, i) => (-7n) ** BigInt(3000 + ((37 * i) % 200)));
  const list = [5n, 3n ** 40_000n, ...alike, 0n];
  const texts = list.map(Numeral.of);
  expect(writeNumerals(list)).toEqual([5n, list[1], ...texts.slice(2, -1), 0n]);
  expect(parseNumerals(texts)).toEqual([texts[0], texts[1], ...alike, texts.at(-1)]);
});

it("lists numerals that fill several long strings", () => {
  const numerals = Array.from(
    { length: 70 },
    (_, i) => new Numeral(i % 3 === 0, `${i + 1}`.repeat(100 * i + 1)),
  );
  expect(listNumerals((i) => numerals[i], 70)).toEqual(numerals);
});

it("lends bytes that a computation in the meantime leaves alone", () => {
  const isKept = withKernelBytes(300_000, (bytes) => {
    bytes.fill(7);
    withKernelArithmetic((z) => z.from(3n ** 2_000_000n));
    return bytes.length === 300_000 && bytes.every((byte) => byte === 7);
  });
  expect(isKept).toBe(true);
});
