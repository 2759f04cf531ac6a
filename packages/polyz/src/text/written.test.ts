import { Numeral } from "@cm/kernel/internal";
import fc from "fast-check";
import { expect, it } from "vitest";
import { parsePolynomial, readAsWritten } from "./read.js";
import { FORMATS, formatPolynomial, writtenChunks } from "./write.js";
import { remaindersOf, valuesOf, written } from "./written.js";

const integer = fc.oneof(
  fc.bigInt(-2n, 2n),
  fc.bigInt(-(10n ** 42n), 10n ** 42n),
  fc.bigInt(-(10n ** 90n), 10n ** 90n),
);
const polynomial = fc.array(integer, { minLength: 1, maxLength: 8 }).map((f) => [...f, 1n]);
const asWritten = (f) => f.map((c) => written(String(c)));
const LONG = "1234567890".repeat(5);

it("writes and reads each format without converting a long coefficient", () => {
  const property = fc.property(polynomial, fc.constantFrom(...FORMATS), (f, format) => {
    const text = [...writtenChunks(asWritten(f), format)].join("");
    expect(text).toBe(formatPolynomial(f, { format }));
    // A space in front keeps the text from the reader of plain sums.
    for (const { numerator } of [readAsWritten(`${text}\n`), readAsWritten(` ${text}`)]) {
      expect(valuesOf(numerator)).toEqual(f);
      for (const [i, c] of f.entries())
        if (String(c).length > 42) expect(numerator[i]).toEqual(Numeral.of(c));
    }
  });
  fc.assert(property, { seed: 14, numRuns: 100 });
});

it("collects monomials as the expansion of the same expression does", () => {
  const factor = fc.constantFrom(
    "x",
    "x^2",
    "x^0",
    "(-x)",
    "3",
    "0",
    "0x1f",
    LONG,
    `(-${LONG})`,
    `00${LONG}`,
    "2.5",
  );
  const term = fc.array(factor, { minLength: 1, maxLength: 3 }).map((factors) => factors.join("*"));
  const sum = fc.array(fc.tuple(fc.constantFrom(" + ", " - "), term), { minLength: 1, maxLength: 3 });
  const property = fc.property(sum, sum, (left, right) => {
    const [a, b] = [left, right].map((terms) => `x^9${terms.flat().join("")}`);
    const expanded = parsePolynomial(`(${a} - (x^2*${b}))/1`).numerator;
    expect(parsePolynomial(`${a} - (x^2*${b})`).numerator).toEqual(expanded);
    expect(parsePolynomial(`${a} = x^2*${b}`).numerator).toEqual(expanded);
  });
  fc.assert(property, { seed: 15, numRuns: 200 });
});

it("keeps as text only what String would write", () => {
  const { numerator } = readAsWritten([
    `-${LONG}`,
    `0${LONG}`,
    `-0${LONG}`,
    "0".repeat(50),
    "1",
    "0".repeat(50),
  ]);
  expect(numerator).toEqual([new Numeral(true, LONG), BigInt(LONG), -BigInt(LONG), 0n, 1n]);
});

it("finds a fault anywhere in a text that it leaves unconverted", () => {
  for (const fault of ["?", "y", "1.33", "x^-1", "x^70000", "1/0"]) {
    expect(() => readAsWritten(`x^3 + ${LONG}*x^2 + ${LONG}*x + ${fault}\n`)).toThrow(/line 1|limit/);
  }
});

it("finds remainders from the digits as division does", () => {
  const lengths = [42, 43, 47, 48, 49, 495, 496, 497, 4095, 70_000];
  const f = [5n, ...lengths.map((n) => 10n ** BigInt(n) - 1n), -(7n ** 9999n), -(10n ** 50n)];
  const text = asWritten(f);
  for (const m of [1, 2, 3, 10, 2 ** 27 + 1, 614_889_782_588_491, Number.MAX_SAFE_INTEGER]) {
    expect(remaindersOf(text, m)).toEqual(f.map((c) => Number(c % BigInt(m))));
  }
});
