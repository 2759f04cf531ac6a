// Each part of each radius is needed by some case here: the balls are short and wide, and their bounds are tight.
import fc from "fast-check";
import { expect, it } from "vitest";
import { exp2Above, log2Above } from "../../float/bounds.js";
import { opened, twoTo, vectorOf } from "./ball.fixture.js";
import {
  around,
  logBelow,
  measured,
  multiply,
  multiplyTo,
  PrecisionLoss,
  picked,
  rescale,
  sum,
  timesFractions,
  withError,
} from "./ball.js";
import { centreOf, powers } from "./power.js";

/** With so few bits, doubles hold the exact results far more closely than any radius. */
function holds(ball, [x, y], index = 0) {
  const { re, im, scale, radius, log } = opened(ball, index);
  const distance = Math.hypot(x * 2 ** scale - Number(re), y * 2 ** scale - Number(im));
  return distance <= radius + 1e-6 && Math.log2(Math.hypot(x, y)) <= log + 1e-9;
}

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];

/** A ball, and a number on its edge that also meets its bound on the size. */
const sample = fc
  .record({
    re: fc.integer({ min: -40, max: 40 }),
    im: fc.oneof(fc.constant(0), fc.integer({ min: -40, max: 40 })),
    scale: fc.nat(6),
    radius: fc.constantFrom(0, 0, 1, 7, 20),
    edge: fc.constantFrom([1, 0], [-1, 0], [0.6, -0.8]),
  })
  .map(({ re, im, scale, radius, edge }) => {
    const exact = [(re + edge[0] * radius) / 2 ** scale, (im + edge[1] * radius) / 2 ** scale];
    const log = Math.log2(Math.max(2 ** -10, Math.hypot(...exact)));
    return [{ centre: vectorOf([BigInt(re), BigInt(im)]), scale, radius, log }, exact];
  });

const FRACTIONS = [
  { re: -22, im: 0, denominator: 7 },
  { re: 1, im: 35, denominator: 7 },
];
const settings = { seed: 163, numRuns: 1500 };

it("holds sums, products and multiples of wide balls", () => {
  const property = fc.property(sample, sample, fc.nat(14), ([x, u], [y, v], scale) =>
    [
      holds(sum([x, y]), [u[0] + v[0], u[1] + v[1]]),
      holds(sum([x, y], [4, -3]), [4 * u[0] - 3 * v[0], 4 * u[1] - 3 * v[1]]),
      [u, v].every((exact, i) => holds(picked(x, [0, 1], y), exact, i)),
      holds(multiplyTo(x, y, scale), times(u, v)),
      [-22, 1].every((re, i) => holds(timesFractions(x, FRACTIONS), times(u, [re / 7, i * 5]), i)),
      holds(rescale(x, scale), u),
      holds(withError(x, scale - 7), [u[0] + 2 ** (scale - 7), u[1]]),
      holds(measured(x), u),
    ].every(Boolean),
  );
  fc.assert(property, settings);
});

it("bounds the size of a wide ball from below, or refuses", () => {
  let answered = 0;
  const property = fc.property(sample, ([z, exact]) => {
    try {
      const isBelow = logBelow(z) <= Math.log2(Math.hypot(...exact));
      answered++;
      return isBelow;
    } catch (error) {
      return error instanceof PrecisionLoss;
    }
  });
  fc.assert(property, settings);
  expect(answered).toBeGreaterThan(500);
});

it("does not take a number that is out of sight for one that it has measured", () => {
  // Rounded down to the leading bits of its neighbour, −1 looks far larger than it is.
  const z = around(vectorOf([2n ** 600n, 0n], [-1n, 0n]), 0, 0);
  expect(() => logBelow(z)).toThrow(PrecisionLoss);
});

it("counts the roundings of a power, each as often as it is multiplied in", () => {
  for (const re of [2n ** 80n + 3n ** 45n, 2n ** 80n + 7n ** 25n]) {
    for (let n = 2; n < 300; n += 7) {
      const found = opened(powers(centreOf(around(vectorOf([re, 0n]), 0, 0)), [n], 70));
      const shift = BigInt(-found.scale);
      expect(re ** BigInt(n) - (found.re << shift) <= BigInt(Math.floor(found.radius)) << shift).toBe(true);
    }
  }
});

it("keeps the bits of a small number while its neighbours are raised to powers", () => {
  // The second number waits at 1 while the first is tiny, and ends as the tiny one.
  const base = centreOf(around(vectorOf([2n ** 159n + 3n ** 95n, 0n], [3n ** 50n, 0n]), 160, 0));
  const found = powers(base, [255, 3], 70);
  expect(found.scale + found.log - Math.log2(found.radius)).toBeGreaterThan(55);
  const error = 3n ** 150n - (opened(found, 1).re << BigInt(480 - found.scale));
  expect(error <= BigInt(Math.floor(found.radius)) << BigInt(480 - found.scale)).toBe(true);
});

it("raises one number to several powers", () => {
  const found = powers(centreOf(around(vectorOf([3n, 1n]), 1, 0)), [1, 2, 3], 20);
  const exact = [
    [1.5, 0.5],
    [2, 1.5],
    [2.25, 3.25],
  ];
  expect(exact.every((value, i) => holds(found, value, i))).toBe(true);
});

it("refuses a power whose roundings add up to too much", () => {
  expect(() => powers(centreOf(around(vectorOf([3n ** 20n, 0n]), 0, 0)), [1000], 12)).toThrow(PrecisionLoss);
});

it("bounds the size of a huge product, and refuses one that is too large for that", () => {
  const huge = twoTo(2 ** 29);
  const nearOne = {
    centre: vectorOf([(1n << 25n) + 1n, 0n]),
    scale: 25,
    radius: 0,
    log: Math.log2(1 + 2 ** -25),
  };
  expect(multiply(huge, nearOne, 50).log - 2 ** 29).toBeGreaterThanOrEqual(nearOne.log);
  expect(() => multiply(huge, huge, 50)).toThrow(/too large/);
});

it("does not lose to the rounding of doubles what is too small for them", () => {
  const [wide, narrow] = [1, 2 ** -60].map((radius) => ({ ...twoTo(0), radius }));
  expect(sum([wide, narrow]).radius).toBeGreaterThan(1);
  expect(log2Above(2 ** 52 + 1)).toBeGreaterThan(52);
  expect(exp2Above(-2000)).toBeGreaterThan(0);
});
