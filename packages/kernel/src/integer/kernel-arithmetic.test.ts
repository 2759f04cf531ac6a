import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { withoutKernels } from "../load.js";
import { product, square } from "./arithmetic.js";
import { integer } from "./integers.fixture.js";
import { multiplyInKernel, multiplyIntegerPolynomials } from "./multiply.js";
import { multiplyPlain, multiplySchoolbook, plainArithmetic } from "./plain.js";
import { withKernelArithmetic } from "./session.js";

const settings = { seed: 2301, numRuns: 150 };
const polynomial = fc.array(integer, { minLength: 1, maxLength: 40, size: "max" });

const cubic = (r, [a, b, c]) =>
  r.sub(r.add(r.mul(r.mul(a, a), b), r.timesX(r.mul(r.mul(c, b), c))), r.scale(r.mul(r.mul(a, b), c), 48));

const norm = (r, [a, b, c]) => {
  if (r.cubicNorm) return r.cubicNorm(a, b, c);
  const cube = (f) => r.mul(r.mul(f, f), f);
  const rest = r.sub(r.add(cube(b), r.timesX(cube(c))), r.scale(r.mul(a, r.mul(b, c)), 3));
  return r.add(cube(a), r.timesX(rest));
};
const twiceNorm = (r, operands) => r.add(norm(r, operands), norm(r, operands.toReversed()));

/** Checks that `work` gives the same bigints in the kernel as without it. */
function expectAgreement(work) {
  const run = (z) => work(z).map((x) => z.toBigInt(x));
  expect(withKernelArithmetic(run)).toEqual(run(plainArithmetic));
}

describe("kernel arithmetic", () => {
  it("is in use, and gives way to bigints without SIMD", () => {
    expect(withKernelArithmetic((z) => z === plainArithmetic)).toBe(false);
    expect(withoutKernels(() => withKernelArithmetic((z) => z === plainArithmetic))).toBe(true);
  });

  it("adds, shifts, measures and compares as bigints do", () => {
    const property = fc.property(integer, integer, fc.integer({ min: -200, max: 200 }), (a, b, bits) => {
      expectAgreement((z) => {
        const [x, y] = [z.from(a), z.from(b)];
        expect([a, b, a ^ 1n].map((value) => z.equals(x, z.from(value)))).toEqual([true, a === b, false]);
        const shifted = z.shift(x, bits);
        const measures = [z.bitLength(shifted), Math.min(z.trailingZeros(x), 9999)].map((n) =>
          z.from(BigInt(n)),
        );
        return z.retain([z.add(x, y), z.add(x, z.negate(x)), shifted, x, z.add(shifted, y), ...measures]);
      });
    });
    fc.assert(property, { ...settings, numRuns: 1000 });
  });

  it("leaves kept integers in place", () => {
    expectAgreement((z) => {
      const kept = z.from(7n ** 500n);
      z.keepAll();
      return [kept, ...z.retain([z.from(-(5n ** 900n))]), z.from(3n ** 999n)];
    });
  });

  it("evaluates formulas, whole and truncated", () => {
    const truncation = fc.record({ length: fc.nat(60), droppedWords: fc.nat(120) }, { requiredKeys: [] });
    const formula = fc.constantFrom([square, 1], [product, 2], [cubic, 3], [norm, 3], [twiceNorm, 3]);
    const operands = fc.tuple(polynomial, polynomial, polynomial);
    const property = fc.property(formula, operands, truncation, ([run, count], all, cut) => {
      expectAgreement((z) =>
        z.evaluate(
          run,
          all.slice(0, count).map((f) => f.map((c) => z.from(c))),
          cut,
        ),
      );
    });
    fc.assert(property, settings);
  });

  it("has enough primes when every limb is as large as it can be", () => {
    for (const [length, bits] of [
      [1, 30],
      [64, 14],
      [300, 64],
      [200, 4096],
      [3, 600_000],
      [9000, 32],
    ]) {
      const f = new Array(length).fill(1n - 2n ** BigInt(bits));
      expectAgreement((z) =>
        z.evaluate(
          cubic,
          [f, f, f].map((g) => g.map((c) => z.from(c))),
        ),
      );
    }
  });

  it("takes repeated partial sums", () => {
    const taps = fc.array(fc.record({ index: fc.nat(39), order: fc.nat(70) }), { maxLength: 20 });
    const property = fc.property(fc.array(fc.tuple(polynomial, taps), { maxLength: 3 }), (requests) => {
      expectAgreement((z) =>
        z
          .partialSums(
            requests.map(([f, wanted]) => ({
              sequence: f.map((c) => z.from(c)),
              taps: wanted.filter((tap) => tap.index < f.length),
            })),
          )
          .flat(),
      );
    });
    fc.assert(property, settings);
    const binomial = { sequence: [1n, 0n, 0n, 0n], taps: [{ index: 3, order: 8 }] };
    expect(plainArithmetic.partialSums([binomial])).toEqual([[120n]]);
  });
});

it("multiplies alike by every algorithm", () => {
  const property = fc.property(polynomial, polynomial, (f, g) => {
    for (const multiply of [multiplyPlain, multiplyInKernel, multiplyIntegerPolynomials]) {
      expect(multiply(f, g)).toEqual(multiplySchoolbook(f, g));
      expect(multiply(f, f)).toEqual(multiplySchoolbook(f, f));
    }
  });
  fc.assert(property, { ...settings, numRuns: 60 });
});

it("keeps the results of a scope, in any order, shared or made before it", () => {
  const property = fc.property(polynomial, fc.array(fc.nat(79)), fc.boolean(), (f, picks, isSorted) =>
    expectAgreement((z) => {
      const before = f.map((c) => z.from(c));
      const kept = z.scoped(() => {
        const all = [...before, ...before.map((c, i) => z.shift(z.add(c, c), i % 2 === 0 ? 70 : -64))];
        const places = picks.map((i) => i % all.length);
        return (isSorted ? places.sort((i, k) => i - k) : places).map((i) => all[i]);
      });
      return [...f.map((c) => z.from(c + 1n)), ...before, ...kept];
    }),
  );
  fc.assert(property, { ...settings, numRuns: 100 });
});

it("refuses factors that are not arrays of bigints", () => {
  for (const f of [[1, 2], "x", new Array(3), undefined]) {
    expect(() => multiplyIntegerPolynomials([1n], f)).toThrow(/arrays of bigints/);
  }
});
