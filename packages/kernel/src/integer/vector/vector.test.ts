import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { integer } from "../integers.fixture.js";
import { plainArithmetic } from "../plain.js";
import { withKernelArithmetic } from "../session.js";
import { fourierRoots } from "./fourier-roots.js";
import { pointsFor, widthFor } from "./product-plan.js";
import { LARGEST_FACTOR, UNSEEN } from "./vector.js";

const settings = { seed: 22, numRuns: 80 };
const timesI = [{ re: 0, im: 1, denominator: 1 }];

/** Makes vectors from lists of pairs of bigints, and reads them back. */
function toolsOf(z, bits) {
  const space = z.vectors(bits);
  const single = ([re, im]) => space.sum([space.of(re), space.of(im).scaled(timesI)], [1, 1]);
  const make = (numbers) =>
    numbers.map(single).reduce((all, next) => all.picked([...Array(all.length + 1).keys()], next));
  const read = (vector) => {
    const [re, im] = [vector, vector.scaled(timesI)].map((x) => z.realParts(x).map((c) => z.toBigInt(c)));
    return re.map((x, i) => [x, -im[i]]);
  };
  /** Each part is off from exact/divisor by less than 1, and so not at all if the divisor is 1. */
  const expectNear = (vector, exact, divisor = () => 1n) => {
    expect(vector.length).toBe(exact.length);
    const errors = read(vector).flatMap((parts, i) => parts.map((x, k) => [x * divisor(i) - exact[i][k], i]));
    expect(errors.every(([error, i]) => -divisor(i) < error && error < divisor(i))).toBe(true);
  };
  const expectProduct = (x, y, limbs) => {
    const [u, v] = [make(x), make(y)];
    const dropped = space.step * limbs;
    expectNear(u.times(x === y ? u : v, dropped), products(x, y), () => 1n << BigInt(dropped));
  };
  return { space, make, read, expectNear, expectProduct };
}

const at = (list, i) => list[list.length === 1 ? 0 : i];
const products = (x, y) =>
  Array.from({ length: Math.max(x.length, y.length) }, (_, i) => {
    const [[a, b], [c, d]] = [at(x, i), at(y, i)];
    return [a * c - b * d, a * d + b * c];
  });

const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const gaussian = fc.tuple(integer, integer);
/** Two lists of one length, or of which one stands for all. */
const pairOf = (second) =>
  fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.nat(3))
    .chain(([n, kind]) => fc.tuple(list(gaussian, kind === 0 ? 1 : n), list(second, kind === 1 ? 1 : n)));

describe.each([
  ["on bigints", (work) => work(toolsOf(plainArithmetic, 0))],
  ["in wide limbs", (work) => withKernelArithmetic((z) => work(toolsOf(z, 3000)))],
  ["in narrow limbs", (work) => withKernelArithmetic((z) => work(toolsOf(z, 500_000)))],
])("vectors %s", (_, run) => {
  const check = (...args) => {
    const test = args.pop();
    fc.assert(
      fc.property(...args, (...values) => run((tools) => void test(tools, ...values))),
      settings,
    );
  };

  it("multiply and square", () => {
    check(pairOf(gaussian), fc.oneof(fc.constant(0), fc.nat(160)), ({ expectProduct }, [x, y], limbs) => {
      expectProduct(x, y, limbs);
      expectProduct(x, x, limbs);
    });
  });

  it("shift, and go on from a shift", () => {
    check(pairOf(gaussian), fc.nat(200), fc.nat(1600), ({ space, make, expectNear }, [x, y], up, down) => {
      const raised = make(x).shifted(up);
      const exact = x.map((parts) => parts.map((part) => part << BigInt(up)));
      const dropped = down - (down % space.step);
      expectNear(raised.shifted(-down), exact, () => 1n << BigInt(down));
      expectNear(raised.times(make(y), dropped), products(exact, y), () => 1n << BigInt(dropped));
      expectNear(raised.scaled([{ re: 1, im: 0, denominator: 7 }]), exact, () => 7n);
      expectNear(raised.picked([x.length, 0, x.length + y.length - 1], make(y)), [y[0], exact[0], y.at(-1)]);
      const weight = LARGEST_FACTOR - 3;
      expectNear(
        space.sum([raised, make(y)], [weight, -3]),
        products(exact, y).map((_, i) =>
          [0, 1].map((k) => BigInt(weight) * at(exact, i)[k] - 3n * at(y, i)[k]),
        ),
      );
    });
  });

  it("take a fraction for each number, and conjugates", () => {
    const part = fc.integer({ min: -LARGEST_FACTOR / 2, max: LARGEST_FACTOR / 2 });
    const denominator = fc.oneof(fc.constantFrom(1, 2, 3), fc.integer({ min: 1, max: LARGEST_FACTOR }));
    check(pairOf(fc.record({ re: part, im: part, denominator })), ({ make, expectNear }, [x, factors]) => {
      const numerators = factors.map(({ re, im }) => [BigInt(re), BigInt(im)]);
      expectNear(make(x).scaled(factors), products(x, numerators), (i) => BigInt(at(factors, i).denominator));
      expectNear(
        make(x).conjugate(),
        x.map(([re, im]) => [re, -im]),
      );
    });
  });

  it("come from doubles, and give their leading bits and moduli", () => {
    const whole = fc.double({ min: -1e150, max: 1e150, noNaN: true }).map(Math.round);
    const numbers = fc.array(fc.tuple(whole, whole), { minLength: 1, maxLength: 5 });
    check(numbers, fc.nat(3000), ({ space, expectNear }, x, bits) => {
      const vector = space.fromDoubles(x.flat());
      expectNear(
        vector,
        x.map((parts) => parts.map(BigInt)),
      );
      const moved = vector.shifted(bits);
      const { exponent, least, most } = moved.moduli();
      const moduli = x.map((parts) => Math.hypot(...parts));
      const exact = [Math.min(...moduli), Math.max(...moduli), ...x.flat()];
      [least, most, ...moved.leading().parts].forEach((found, i) => {
        const expected = exact[i] && exact[i] * 2 ** (bits - exponent);
        expect(Math.abs(found - expected)).toBeLessThan(Math.abs(expected) * 2 ** -45 + UNSEEN);
      });
      expect(most === 0 || (most >= 1 / 4 && most <= 2 ** 24)).toBe(true);
    });
  });

  it("keep the results of a scope, though they overlap", () => {
    check(pairOf(gaussian), ({ space, make, read }, [x, y]) => {
      const older = make(y);
      let expected = [];
      const kept = space.scoped(() => {
        const product = make(x).times(older, 0);
        const results = [product.shifted(-space.step), older, product];
        expected = results.map(read);
        return results;
      });
      make(x).times(older, 0).conjugate();
      expect(kept.map(read)).toEqual(expected);
    });
  });
});

it.each([
  [3000, 511],
  [5000, 200],
  [7000, 300],
  [7000, 390],
  [20_000, 1100],
  [70_000, 4096],
  [5000, 8000],
])("keeps its bound in a space of %i bits when each of %i limbs is as large as it can be", (bits, limbs) => {
  withKernelArithmetic((z) => {
    const { space, expectProduct } = toolsOf(z, bits);
    const base = 1n << BigInt(space.step);
    const full = ((base ** BigInt(limbs) - 1n) / (base - 1n)) * (base / 2n - 1n);
    const x = [
      [full, full],
      [full, -full + 1n],
      [full - 3n ** BigInt(limbs), full],
    ];
    for (const dropped of limbs > 2000
      ? [0, limbs]
      : [0, 1, limbs - 1, limbs, limbs + 1, limbs + 2, limbs + 3]) {
      expectProduct(x, x, dropped);
      expectProduct(x, [[full, -full]], dropped);
    }
  });
});

it("multiplies through transforms of every length, with and without wrapping around", () => {
  const used = new Set();
  const size = fc.integer({ min: 100, max: 1100 });
  const property = fc.property(size, size, fc.nat(100), (m, n, share) => {
    withKernelArithmetic((z) => {
      const { space, expectProduct } = toolsOf(z, 20_000);
      const number = (limbs, seed) => BigInt.asIntN(limbs * space.step - 2, seed ** BigInt(13 * limbs));
      const [x, y] = [m, n].map((limbs) => [3n, 5n].map((s) => [number(limbs, s), number(limbs, s + 4n)]));
      const dropped = Math.floor(((m + n) * share) / 150);
      const points = pointsFor(space.step, m, n, dropped);
      used.add(points < m + n - 9 ? -points : points);
      expectProduct(x, y, dropped);
      expectProduct(x, x, dropped);
    });
  });
  fc.assert(property, settings);
  expect([...used]).toEqual(expect.arrayContaining([-512, 1024, -1024, 2048]));
});

it("refuses a product whose columns would not be exact", () => {
  expect(() => pointsFor(widthFor(3000), 512, 512, 0)).toThrow(/too long/);
});

it("rounds the roots of unity to nearest", () => {
  const table = fourierRoots(4096);
  // The root of block 2^k is e^(iπ/2^(k + 2)). At such angles the engine's functions are off by a unit at most.
  for (let k = 0; k < 10; k++) {
    expect(Math.abs(table[6 << k] - Math.cos(Math.PI / (4 << k)))).toBeLessThanOrEqual(2 ** -53);
    expect(Math.abs(table[(6 << k) + 1] - Math.sin(Math.PI / (4 << k)))).toBeLessThanOrEqual(2 ** -53);
  }
  const unit = 2n ** 80n;
  for (let i = 0; i < table.length; i += 2) {
    const [x, y] = [table[i], table[i + 1]].map((part) => BigInt(Math.round(part * 2 ** 80)));
    expect(Math.abs(Number(x * x + y * y - unit * unit)) / 2 ** 160).toBeLessThan(Math.SQRT2 * 2 ** -53);
  }
});
