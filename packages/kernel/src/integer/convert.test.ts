import fc from "fast-check";
import { expect, it } from "vitest";
import { product } from "./arithmetic.js";
import { Numeral } from "./numeral.js";
import { plainArithmetic } from "./plain.js";
import { withKernelArithmetic } from "./session.js";

const near = (base, most) =>
  fc
    .tuple(fc.nat(most), fc.bigInt(-1n, 1n), fc.constantFrom(1n, -1n))
    .map(([e, d, s]) => s * (base ** BigInt(e) + d));
const integer = fc.oneof(
  fc.bigInt(-3n, 3n),
  fc.bigInt(-(2n ** 2500n), 2n ** 2500n),
  near(2n, 2500),
  near(10n, 700),
);
const polynomial = fc.array(integer, { minLength: 1, maxLength: 12 });
const cubic = (r, [a, b]) => r.sub(r.mul(r.mul(a, a), b), r.scale(r.timesX(r.mul(r.mul(b, b), b)), 48));

function expectNumerals(values, numeralsIn) {
  const found = withKernelArithmetic((z) => {
    expect(z).not.toBe(plainArithmetic);
    const numeral = numeralsIn(z, (f) => f.map((c) => z.from(c)));
    return values.map((_, i) => String(numeral(i)));
  });
  expect(found).toEqual(values.map(String));
}

function expectConversion(f) {
  expectNumerals(f, (z, load) => z.toDecimal(load(f)));
  expect(withKernelArithmetic((z) => z.fromDecimal(f.map(Numeral.of)).map((c) => z.toBigInt(c)))).toEqual(f);
}

const expectFormula = (formula, operands) =>
  expectNumerals(plainArithmetic.evaluate(formula, operands), (z, load) =>
    z.evaluateToDecimal(formula, operands.map(load)),
  );

it("changes base in both directions as bigints do", () => {
  fc.assert(fc.property(polynomial, expectConversion), { seed: 14, numRuns: 150 });
  // Every length up to three panels, at the largest value that it has.
  for (let bits = 0n; bits < 660n; bits++) expectConversion([2n ** bits - 1n]);
  for (let digits = 0n; digits < 350n; digits += 2n) expectConversion([10n ** digits - 1n]);
});

it("converts integers whose table is made in several parts", () => {
  expectConversion([3n ** 45_000n, -(7n ** 9000n), 10n ** 20_000n]);
});

it("sums no more products in 32 bits than fit", () => {
  // Each limb has the largest size, and the sign of the digit that it meets in the lowest column of the table.
  // Those digits are at most 5000 in size and half that on average, so this tests runs from twice the length on.
  let x = 1n << 7000n;
  for (let i = 0n; i < 499n; i++) x += (2n ** (14n * i) % 10_000n < 5000n ? 8191n : -8192n) << (14n * i);
  expectConversion([x]);
});

it("evaluates formulas on decimal words as on bigints", () => {
  const property = fc.property(polynomial, polynomial, fc.constantFrom(product, cubic), (f, g, formula) =>
    expectFormula(formula, [f, g]),
  );
  fc.assert(property, { seed: 15, numRuns: 100 });
});

it("finishes the coefficients of a long result in any order", () => {
  const f = Array.from({ length: 50 }, (_, i) => (-7n) ** BigInt(100 + i));
  const exact = plainArithmetic.evaluate(product, [f, f]);
  const order = exact.map((_, i) => (37 * i) % exact.length);
  expectNumerals(
    order.map((i) => exact[i]),
    (z, load) => {
      const numeral = z.evaluateToDecimal(product, [load(f), load(f)]);
      return (i) => numeral(order[i]);
    },
  );
});

it("can be stopped while it finishes the coefficients", () => {
  let isStopped = false;
  const onPiece = () => {
    if (isStopped) throw new Error("stopped");
  };
  withKernelArithmetic(
    (z) => {
      const f = new Array(40).fill(z.from(1n));
      const numeral = z.evaluateToDecimal(product, [f, f]);
      expect(String(numeral(0))).toBe("1");
      isStopped = true;
      expect(() => numeral(39)).toThrow("stopped");
      isStopped = false;
      expect(String(numeral(39))).toBe("40");
    },
    { onPiece },
  );
});

it("has primes and room for operands of all nines, with each number of primes", () => {
  const nines = (length, digits) => new Array(length).fill(10n ** BigInt(digits) - 1n);
  const power =
    (n, factor) =>
    (r, [f]) =>
      r.scale(
        Array.from({ length: n - 1 }).reduce((g) => r.mul(g, f), f),
        factor,
      );
  for (const digits of [7, 8, 16, 256]) {
    for (const n of [2, 3, 4]) {
      for (const factor of [1, 2 ** 10, 2 ** 20]) expectFormula(power(n, factor), [nines(5, digits)]);
    }
  }
});
