import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { exp2Above, log2, log2OfSum } from "../../float/bounds.js";
import { opened, space, vectorOf } from "./ball.fixture.js";
import { around, conjugate, multiply, rescale, rotate, sum, timesFractions } from "./ball.js";
import { exponential, pi, rootOf } from "./elementary.js";
import { centreOf, power, powers } from "./power.js";
import { inverseRoot, reciprocal } from "./root.js";

const settings = { seed: 163, numRuns: 300 };

/** Whether the ball holds (re + i · im) / denominator, and its bound on the size is true; in exact integers. */
function holds(ball, [re, im, denominator], index = 0) {
  const z = opened(ball, index);
  const [up, down] = [1n << BigInt(Math.max(0, z.scale)), 1n << BigInt(Math.max(0, -z.scale))];
  const d = denominator * down;
  const distance = ((re * up - z.re * d) ** 2n + (im * up - z.im * d) ** 2n) << 40n;
  const size = (re * re + im * im) << BigInt(Math.max(0, -2 * Math.ceil(z.log)));
  const bound = (denominator * denominator) << BigInt(Math.max(0, 2 * Math.ceil(z.log)));
  return distance <= (BigInt(Math.ceil(z.radius * 2 ** 20)) * d) ** 2n && size <= bound;
}

const times = ([a, b, d], [x, y, e]) => [a * x - b * y, a * y + b * x, d * e];

/** A ball, and an exact number on its very edge. */
const sample = fc
  .record({
    bits: fc.constantFrom(90, 300, 1500),
    re: fc.bigInt(1n << 1490n, 1n << 1500n),
    im: fc.bigInt(-(1n << 1500n), 1n << 1500n),
    offset: fc.integer({ min: -80, max: 80 }),
    radius: fc.nat(1000),
    edge: fc.constantFrom([5n, 0n], [-3n, 4n], [0n, -5n], [-4n, -3n]),
  })
  .map(({ bits, re, im, offset, radius, edge }) => {
    const [x, y] = [re >> BigInt(1500 - bits), im >> BigInt(1500 - bits)];
    const exact = [
      5n * x + edge[0] * BigInt(radius),
      5n * y + edge[1] * BigInt(radius),
      5n << BigInt(bits + offset),
    ];
    return [around(vectorOf([x, y]), bits + offset, radius), exact];
  });

describe("balls", () => {
  it("hold the exact result of each operation", () => {
    const property = fc.property(
      sample,
      sample,
      fc.constantFrom(70, 400, 950),
      ([x, u], [y, v], precision) => {
        const [a, b, d] = u;
        expect(
          holds(sum([x, y], [1, -4]), [a * v[2] - 4n * v[0] * d, b * v[2] - 4n * v[1] * d, d * v[2]]),
        ).toBe(true);
        expect(holds(multiply(x, y, precision), times(u, v))).toBe(true);
        expect(holds(power(x, 5, precision), [u, u, u, u, u].reduce(times))).toBe(true);
        expect(holds(conjugate(x), [a, -b, d])).toBe(true);
        expect(holds(reciprocal(x, Math.min(400, precision)), [a * d, -b * d, a * a + b * b])).toBe(true);
        expect(
          holds(timesFractions(x, [{ re: -22, im: 0, denominator: 7 }]), [-22n * a, -22n * b, 7n * d]),
        ).toBe(true);
        expect(holds(rescale(rotate(x, [3]), precision), [b, -a, d])).toBe(true);
        expect(holds(x, [2n * a, 2n * b, d])).toBe(false);
      },
    );
    fc.assert(property, settings);
  });

  it("raise each number to its own power", () => {
    const number = fc.tuple(
      fc.bigInt(2n ** 20n, 2n ** 31n),
      fc.bigInt(-(2n ** 31n), 2n ** 31n),
      fc.integer({ min: 1, max: 70 }),
    );
    const property = fc.property(fc.array(number, { minLength: 1, maxLength: 4 }), (numbers) => {
      const base = centreOf(around(vectorOf(...numbers), 31, 0));
      const exponents = numbers.map(([, , n]) => n);
      // A number far below the largest cannot be measured, so the exponents here are cut to keep all in sight.
      const fitting = numbers.map(([re, im], i) =>
        Math.min(exponents[i], Math.ceil(150 / (32 - Math.log2(Math.hypot(Number(re), Number(im)))))),
      );
      const found = powers(base, fitting, 60);
      numbers.forEach(([re, im], i) => {
        expect(holds(found, new Array(fitting[i]).fill([re, im, 2n ** 31n]).reduce(times), i)).toBe(true);
      });
    });
    fc.assert(property, { ...settings, numRuns: 100 });
  });

  it("find the root of each number that lies near its angle", () => {
    const part = fc.bigInt(-(2n ** 30n), 2n ** 30n);
    const drift = fc.double({ min: -0.89, max: 0.89, noNaN: true });
    const number = fc.tuple(
      fc.bigInt(2n ** 29n, 2n ** 30n),
      part,
      fc.nat(3),
      fc.constantFrom(1, 2, 4, 12, 97),
      drift,
    );
    const list = fc.array(number, { minLength: 1, maxLength: 3 });
    const property = fc.property(list, fc.constantFrom(700, 3000, 9000), (numbers, precision) => {
      const turned = rotate(
        around(vectorOf(...numbers), 30, 0),
        numbers.map((number) => number[2]),
      );
      const orders = numbers.map((number) => number[3]);
      const parts = numbers.map((_, i) => opened(turned, i));
      const angles = parts.map(
        ({ re, im }, i) => Math.atan2(-Number(im), Number(re)) + (numbers[i][4] * Math.PI) / orders[i],
      );
      const root = inverseRoot(powers(centreOf(turned), orders, 2 * precision), orders, angles, precision);
      parts.forEach(({ re, im }, i) => {
        expect(holds(root, [re << 30n, -im << 30n, re * re + im * im], i)).toBe(true);
      });
      const allowed = numbers.length === 1 ? 20 : 170;
      expect(root.scale + root.log - Math.log2(root.radius)).toBeGreaterThan(precision - allowed);
    });
    fc.assert(property, { ...settings, numRuns: 100 });
  });

  it("give e^(iπ) = −1, and Ramanujan's constant", () => {
    expect(holds(exponential(rotate(pi(space, 2000), [1]), 2000), [-1n, 0n, 1n])).toBe(true);
    const constant = opened(exponential(multiply(pi(space, 200), rootOf(space, 163, 2, 200), 200), 200));
    expect((constant.re * 10n ** 14n) >> BigInt(constant.scale)).toBe(26253741264076874399999999999925n);
  });
});

it("bounds logarithms and powers from the right side", () => {
  const property = fc.property(fc.double({ min: -900, max: 900, noNaN: true }), fc.nat(60), (x, gap) => {
    expect(exp2Above(x) * (1 + 1e-15)).toBeGreaterThanOrEqual(2 ** x);
    expect(log2(2 ** x)).toBeCloseTo(x, 11);
    expect(log2OfSum(x, x - gap)).toBeGreaterThanOrEqual(x + Math.log2(1 + 2 ** -gap));
  });
  fc.assert(property, settings);
});
