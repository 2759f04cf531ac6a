// A series that is cut off early must still hold its value. At full length, rounding errors would hide the tail.
import { expect, it } from "vitest";
import { opened, space, twoTo, vectorOf } from "./ball/ball.fixture.js";
import { PrecisionLoss } from "./ball/ball.js";
import { exponentialSeries, pi, rootOf } from "./ball/elementary.js";
import { binomialSeries, inverseRoot } from "./ball/root.js";
import { productOfOnePlusPowers } from "./direct.js";
import { productByTheta, thetaSeries } from "./weber/by-theta.js";
import { additionSequence, sumSeries } from "./weber/series.js";

function expectToHold(ball, value, index = 0) {
  const { re, scale, radius } = opened(ball, index);
  expect(Math.abs(value * 2 ** scale - Number(re))).toBeLessThanOrEqual(radius);
}

const range = Array.from({ length: 20 }, (_, i) => i + 1);
const sum = (term) => range.reduce((total, n) => total + term(n), 0);
const product = (factor) => range.reduce((total, n) => total * factor(n), 1);

it.each([-3, -12, -20, -30])("bounds each tail below 2^%i", (cutoff) => {
  expectToHold(exponentialSeries(twoTo(-1), 44, cutoff), Math.exp(0.5));
  const small = 2 ** -9;
  [1, 2, 12].forEach((n, i, orders) => {
    expectToHold(binomialSeries(twoTo(-9), orders, 44, cutoff), (1 + small) ** (-1 / n) - 1, i);
  });
  expectToHold(
    productOfOnePlusPowers(twoTo(-9), 44, cutoff),
    product((n) => 1 + small ** n),
  );
  const [even, odd] = thetaSeries(twoTo(-5), 44, cutoff);
  expectToHold(even, 1 + 2 * sum((n) => 32 ** -(n * n)));
  expectToHold(odd, 1 + sum((n) => 32 ** -(n * n + n)));
});

it.each([5, 7, 11, 19, 31])("bounds the tails of Euler's series and of θ at %i bits", (scale) => {
  const { euler, eulerAtMinus, theta } = sumSeries(twoTo(-4), additionSequence(10), scale);
  expectToHold(
    euler,
    product((n) => 1 - 16 ** -n),
  );
  expectToHold(
    eulerAtMinus,
    product((n) => 1 - (-16) ** -n),
  );
  expectToHold(theta, 1 + 2 * sum((n) => (-1) ** n * 16 ** (-2 * n * n)));
});

it("bounds the sizes of those series", () => {
  const { eulerAtMinus } = sumSeries(twoTo(-4), additionSequence(10), 31);
  expect(2 ** eulerAtMinus.log).toBeGreaterThan(product((n) => 1 - (-16) ** -n));
});

it("refuses an argument for which the bound on the tail does not hold", () => {
  const large = { centre: vectorOf([3n, 0n]), scale: 2, radius: 0, log: -0.4 };
  expect(() => binomialSeries(large, [2], 44, -20)).toThrow(PrecisionLoss);
  expect(() => productOfOnePlusPowers(large, 44, -20)).toThrow(PrecisionLoss);
  expect(() => thetaSeries(large, 44, -20)).toThrow(PrecisionLoss);
  expect(() => productByTheta(twoTo(-3), twoTo(0), false, 44)).toThrow(PrecisionLoss);
  expect(() => sumSeries(large, additionSequence(10), 20)).toThrow(PrecisionLoss);
});

it("refuses to refine a root that is not well apart from its neighbours", () => {
  const wide = { centre: vectorOf([1n << 16n, 0n]), scale: 16, radius: 1, log: 0.001 };
  expect(() => inverseRoot(wide, [2], [0], 300)).toThrow(PrecisionLoss);
});

it("holds π and square roots at low precision", () => {
  for (const precision of [1, 5, 10]) {
    expectToHold(pi(space, precision), Math.PI);
    expectToHold(rootOf(space, 163, 2, precision), Math.sqrt(163));
  }
});

it("refuses a binomial series whose coefficients are too long for a vector", () => {
  expect(() => binomialSeries(twoTo(-9), [2 ** 20 - 1], 3000, -3000)).toThrow(PrecisionLoss);
});
