import { plainArithmetic, withKernelArithmetic } from "@cm/kernel/internal";
import { expect, it } from "vitest";
import { classesOf } from "../classes.js";
import { computeWeberPolynomial } from "../weber/polynomial.js";
import { sortByGenus } from "./genera.js";
import { coordinates, normOf } from "./norm.js";

it("gives the same polynomial genus by genus as all at once, in every class modulo 32", () => {
  const used = new Set();
  // The multiples of 105 have many genera, and some have square factors.
  for (const size of Array.from({ length: 32 }, (_, i) => 105 * (i + 8)).filter(
    (n) => n % 4 === 0 || n % 4 === 3,
  )) {
    const classes = classesOf(BigInt(-size));
    used.add(sortByGenus(classes.D, classes.forms, 3).radicands.length);
    const [plain, sorted] = [0, 3].map((characters) =>
      withKernelArithmetic((z) => computeWeberPolynomial(z, classes, { characters })),
    );
    expect(sorted, `D = -${size}`).toEqual(plain);
  }
  expect([...used].sort()).toEqual([1, 2, 3]);
});

it("takes a norm with a radicand longer than one step of a formula", () => {
  for (const d of [5, 2 ** 21, 2 ** 36 + 1]) {
    const rounded = [3n, 1n, 7n, 0n].map((c) => 2n * BigInt(d) * c);
    expect(withKernelArithmetic((z) => normOf(z, rounded, [d]))).toEqual([9n - 49n * BigInt(d), 6n, 1n]);
  }
});

it("passes the radii of the factors on to the coordinates", () => {
  // The factors stand for 1000, so that the coordinates are 10000 and 0.
  const factors = [0, 1].map(() => ({ centre: [900n], scale: 0, radius: 100 }));
  const { centre, scale, radius } = coordinates(plainArithmetic, factors, [5], 20);
  expect(Math.abs(Number(centre[0]) - 10_000 * 2 ** scale)).toBeLessThanOrEqual(radius);
});
