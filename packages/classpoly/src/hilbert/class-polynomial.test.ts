import { CancelledError, mod } from "@cm/bigmod";
import { withoutKernels } from "@cm/kernel/internal";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { classPolynomial, differenceFromHilbert, hilbertClassPolynomial } from "./class-polynomial.js";
import { classesOf } from "./classes.js";
import { hilbertPolynomialDirectly } from "./direct.js";
import { polynomialOfJ } from "./invariants.js";

const discriminants = (from, to) =>
  Array.from({ length: to - from }, (_, i) => BigInt(-from - i)).filter((D) => mod(D, 4n) < 2n);
const direct = (D) => hilbertPolynomialDirectly(classesOf(D));
const refusal = (code, message) => expect.objectContaining({ code, message: expect.stringMatching(message) });

describe("hilbertClassPolynomial", () => {
  it("gives the classical values", () => {
    expect(hilbertClassPolynomial(-3)).toEqual([0n, 1n]);
    expect(hilbertClassPolynomial(-4)).toEqual([-1728n, 1n]);
    expect(hilbertClassPolynomial(-163)).toEqual([640320n ** 3n, 1n]);
    expect(hilbertClassPolynomial(-23)).toEqual([12771880859375n, -5151296875n, 3491750n, 1n]);
  });

  it("agrees with the direct method in every class modulo 96, on bigints and in the kernel", () => {
    for (const D of [...discriminants(900, 996), ...discriminants(6000, 6096)]) {
      expect(hilbertClassPolynomial(D), `D = ${D}`).toEqual(direct(D));
    }
  });

  it("agrees with the direct method for orders of large conductor", () => {
    const property = fc.property(fc.constantFrom(-3n, -4n, -7n, -8n, -11n), fc.bigInt(2n, 40n), (D, f) => {
      expect(hilbertClassPolynomial(D * f * f)).toEqual(direct(D * f * f));
    });
    fc.assert(property, { seed: 7, numRuns: 25 });
  });

  it("gives the same without SIMD", () => {
    for (const D of [-64203n, -60748n, -42499n, -40128n]) {
      expect(withoutKernels(() => hilbertClassPolynomial(D))).toEqual(hilbertClassPolynomial(D));
    }
  });

  it("reduces by any modulus", () => {
    expect(hilbertClassPolynomial(-23, { modulus: 1000 })).toEqual([375n, 125n, 750n, 1n]);
    expect(hilbertClassPolynomial(-23, { modulus: 1 })).toEqual([0n, 0n, 0n, 0n]);
  });

  it("reports progress, can be cancelled, and can be called from its own callback", () => {
    const expected = hilbertClassPolynomial(-25747);
    const inner = [];
    const onProgress = ({ done }) => done === 0 && inner.push(hilbertClassPolynomial(-25747));
    expect(hilbertClassPolynomial(-25747, { onProgress })).toEqual(expected);
    expect(inner).toEqual([expected, expected]);
    expect(() => hilbertClassPolynomial(-25747, { signal: { aborted: true } })).toThrow(CancelledError);
  });

  it("refuses bad input", () => {
    for (const options of [101n, "weber", null, { onProgress: 3 }, { invariant: "weber" }]) {
      expect(() => hilbertClassPolynomial(-23, options)).toThrow(refusal("usage", /options|classPolynomial/));
    }
    expect(() => hilbertClassPolynomial(-5)).toThrow(refusal("domain", /discriminant/));
    expect(() => hilbertClassPolynomial(-23, { modulus: 0 })).toThrow(refusal("domain", /modulus/));
    expect(() => hilbertClassPolynomial(-23, { threads: 2 })).toThrow(refusal("usage", /createThreads/));
    expect(() => hilbertClassPolynomial(-(10n ** 40n))).toThrow(refusal("limit", /\|D\|/));
    expect(() => hilbertClassPolynomial(-999999999)).toThrow(refusal("limit", /degree/));
    const modulo =
      (D, modulus = 7n) =>
      () =>
        hilbertClassPolynomial(D, { modulus });
    expect(modulo(-100000000003n)).toThrow(refusal("limit", /\|D\|/));
    expect(modulo(-2000000039n)).toThrow(refusal("limit", /class number of/));
    expect(modulo(-120000047n, 1n << 50000n)).toThrow(refusal("limit", /modulus/));
  });
});

it("finds the highest coefficient that differs", () => {
  const H = hilbertClassPolynomial(-25747);
  expect(differenceFromHilbert(H, -25747n)).toBeNull();
  for (const i of [0, 11, 24]) expect(differenceFromHilbert(H.with(i, -H[i]), -25747n)).toBe(i);
});

describe("other invariants", () => {
  it("have the known polynomials", () => {
    expect(classPolynomial(-23, { invariant: "gamma2" })).toEqual([23375n, 650n, 155n, 1n]);
    expect(classPolynomial(-3, { invariant: "gamma2" })).toEqual([0n, 1n]);
    expect(classPolynomial(-23, { invariant: "weber" })).toEqual([1n, 0n, -1n, 1n]);
    expect(classPolynomial(-31, { invariant: "weber" })).toEqual([1n, 1n, 0n, 1n]);
    expect(classPolynomial(-44, { invariant: "weber" })).toEqual([2n, 2n, 2n, 1n]);
  });

  it("lead back to H_D", () => {
    for (const D of discriminants(3, 330).filter((D) => D % 3n !== 0n)) {
      const hasWeber = mod(D, 8n) === 1n || mod(D, 32n) === 20n;
      for (const invariant of hasWeber ? ["gamma2", "weber"] : ["gamma2"]) {
        expect(polynomialOfJ(classPolynomial(D, { invariant }), invariant), `D = ${D}`).toEqual(direct(D));
      }
    }
  });

  it("map any roots to j", () => {
    expect(polynomialOfJ([-1n, 0n, 1n], "weber")).toEqual([3375n ** 2n, 6750n, 1n]);
    expect(polynomialOfJ([-2n, 0n, 1n], "weber")).toEqual([255n ** 6n, -2n * 255n ** 3n, 1n]);
    for (const root of [0n, 2n, 3n, 2n ** 2_000_000n]) expect(polynomialOfJ([-root, 1n], "weber")).toBeNull();
  });

  it("name the condition that fails", () => {
    expect(() => classPolynomial(-15, { invariant: "gamma2" })).toThrow(refusal("domain", /divisible by 3/));
    expect(() => classPolynomial(-39, { invariant: "weber" })).toThrow(refusal("domain", /by 3\.$/));
    expect(() => classPolynomial(-20, { invariant: "weber" })).toThrow(refusal("domain", /1 modulo 8/));
    expect(() => classPolynomial(-20, { invariant: "eta" })).toThrow(refusal("usage", /eta/));
  });
});
