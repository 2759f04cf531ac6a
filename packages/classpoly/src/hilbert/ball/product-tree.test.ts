import { abs } from "@cm/bigmod";
import { plainArithmetic, withKernelArithmetic } from "@cm/kernel/internal";
import { multiply } from "@cm/polyz";
import { expect, it } from "vitest";
import { vectorOf } from "./ball.fixture.js";
import { PrecisionLoss } from "./ball.js";
import { realFactors } from "./leaves.js";
import {
  exactPolynomial,
  multiplyInBlocks,
  multiplyPolynomials,
  sumAndDifference,
  withCommonScale,
} from "./product-tree.js";

/** Whether the errors of the centre against the integer polynomial f sum to at most the radius. */
function holds({ centre, scale, radius }, f) {
  const [up, down] = [Math.max(0, scale), Math.max(0, -scale)].map(BigInt);
  const error = centre.reduce((sum, c, i) => sum + abs((c << down) - ((f[i] ?? 0n) << up)), 0n);
  return error <= BigInt(Math.floor(radius)) << down;
}

/** The polynomial with this centre, and the one that spends the whole radius on its constant term. */
const onEdge = (centre, radius) => [{ centre, scale: 0, radius }, centre.with(0, centre[0] + BigInt(radius))];

const samples = [
  onEdge([0n], 100),
  onEdge(new Array(8).fill(255n), 0),
  onEdge([255n, 255n], 1000),
  onEdge([3n ** 100n, 5n ** 70n, 7n ** 56n], 0),
];

it.each([20, 1000])("holds the product of wide polynomials at %i bits", (precision) => {
  for (const [f, exactF] of samples) {
    for (const [g, exactG] of samples) {
      const product = multiplyPolynomials(plainArithmetic, f, g, precision);
      expect(holds(product, multiply(exactF, exactG))).toBe(true);
    }
  }
});

it("holds a product whose every coefficient is as far off as a rough product may be", () => {
  const exact = new Array(64).fill(2n ** 100n + 2n ** 58n);
  const z = { ...plainArithmetic, roughProduct: () => exact.map((c) => (c >> 64n) - 1n) };
  const [f, one] = [exact, [1n]].map((centre) => ({ centre, scale: 0, radius: 0 }));
  const product = multiplyPolynomials(z, f, one, 1000);
  expect(product.scale).toBe(-64);
  expect(holds(product, exact)).toBe(true);
});

it("multiplies in blocks, and counts the roundings of each", () => {
  const [f, g] = [11, 14].map((n) => Array.from({ length: n }, (_, i) => 3n ** BigInt(90 + i + n)));
  const exact = multiply(f, g);
  for (const block of [1, 2, 3, 5, 12, 14]) {
    withKernelArithmetic((z) => {
      const [x, y] = [f, g].map((factor) => factor.map((c) => z.from(c)));
      const { centre, roundings } = multiplyInBlocks(z, x, y, 2, block);
      expect(centre).toHaveLength(exact.length);
      expect(
        holds({ centre: centre.map((c) => z.toBigInt(c)), scale: -64, radius: (65 / 64) * roundings }, exact),
      ).toBe(true);
    });
  }
});

it("holds polynomials at a common scale, and their sum and difference", () => {
  const coarse = { centre: [3n, 5n], scale: -4, radius: 0 };
  for (const [f, exact] of [onEdge([255n, 255n], 0), onEdge([256n, 256n], 1000)]) {
    const [g, h] = withCommonScale(plainArithmetic, [f, coarse]);
    const [sum, difference] = sumAndDifference(plainArithmetic, h, g);
    expect(holds(g, exact)).toBe(true);
    expect(holds(sum, [48n + exact[0], 80n + exact[1]])).toBe(true);
    expect(holds(difference, [48n - exact[0], 80n - exact[1]])).toBe(true);
  }
});

it("passes the radius of a root on to its factor", () => {
  const nearFive = { centre: vectorOf([4n, 0n], [4n, 0n]), scale: 0, radius: 1, log: Math.log2(5) };
  const [twice, once] = realFactors(plainArithmetic, [nearFive], [false, true], 20);
  expect([holds(twice, [25n, -10n, 1n]), holds(once, [-5n, 1n])]).toEqual([true, true]);
});

it("does not round a ball that holds several integers", () => {
  const nearSeven = (precision) => ({
    centre: [(7n << BigInt(precision)) + 900n],
    scale: precision,
    radius: 900,
  });
  expect(exactPolynomial(plainArithmetic, 8, nearSeven)).toEqual([7n]);
});

it("gives up when more bits do not help", () => {
  const lost = () => {
    throw new PrecisionLoss();
  };
  expect(() => exactPolynomial(plainArithmetic, 100, lost)).toThrow(/More bits/);
});
