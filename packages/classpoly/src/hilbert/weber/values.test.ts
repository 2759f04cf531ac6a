import { plainArithmetic, withKernelArithmetic } from "@cm/kernel/internal";
import { expect, it } from "vitest";
import { opened, space, vectorOf } from "../ball/ball.fixture.js";
import { logBelow, rotate, sum } from "../ball/ball.js";
import { classesOf, weberClassesOf } from "../classes.js";
import { bundlesOf } from "./bundles.js";
import { productByEta } from "./by-eta.js";
import { productByTheta } from "./by-theta.js";
import { fibresOf } from "./conjugates.js";
import { computeWeberPolynomial } from "./polynomial.js";
import { additionSequence } from "./series.js";
import { weberValues } from "./values.js";

const bitsOf = (bundles) => Math.max(...bundles.map(({ precision }) => precision));

/** The balls meet, and the smallest number of each has about as many good bits as were asked for. */
function expectAlike(x, y, precision) {
  const difference = sum([x, y], [1, -1]);
  for (let i = 0; i < x.centre.length; i++) {
    const { re, im, radius } = opened(difference, i);
    expect(Math.hypot(Number(re), Number(im))).toBeLessThanOrEqual(radius);
  }
  expect(difference.scale + logBelow(x) - Math.log2(difference.radius)).toBeGreaterThan(precision - 8);
}

it("gets the same values from η and from θ, in every residue class", () => {
  const sizes = Array.from({ length: 96 }, (_, i) => 1000 + i).filter((n) => n % 4 === 0 || n % 4 === 3);
  for (const [size, precision] of [...sizes.map((n) => [n, 900]), [3, 5000], [4, 5000], [163, 9000]]) {
    const bundles = bundlesOf(-size, fibresOf(classesOf(BigInt(-size))), precision);
    const bits = bitsOf(bundles);
    const [byEta, byTheta] = [productByEta(bits), productByTheta].map((method) =>
      bundles.flatMap(weberValues(space, -size, bits, method)),
    );
    for (const [i, value] of byEta.entries()) expectAlike(value, byTheta[i], precision);
  }
});

it.each([
  [-71, 2000],
  [-339, 5500],
  [-96, 12_000],
  [-99_946_910_347, 1500],
  [-99_946_910_347, 8000],
])(
  "gets the same values in the kernel as on bigints, for the first forms of %d at %i bits",
  (D, precision) => {
    const classes = weberClassesOf(BigInt(D));
    // The nomes of the first forms of a large D are far smaller than the precision, and far apart.
    const forms = classes.forms.filter((_, i) => i < 4 || (i > 20 && i < 28));
    const bundles = bundlesOf(D, fibresOf({ ...classes, forms }), precision);
    const plain = bundles.flatMap(weberValues(space, D, bitsOf(bundles)));
    withKernelArithmetic((z) => {
      bundles.flatMap(weberValues(z.vectors(bitsOf(bundles)), D, bitsOf(bundles))).forEach((value, i) => {
        const [re, im] = [0, 3].map((turns) =>
          z.realParts(rotate(value, [turns]).centre).map((c) => z.toBigInt(c)),
        );
        expectAlike(
          plain[i],
          { ...value, centre: vectorOf(...re.map((part, k) => [part, im[k]])) },
          precision,
        );
      });
    });
  },
);

it("raises a precision that is too low until the polynomial is proven", () => {
  for (const D of [-71n, -3299n, -5460n, -9216n]) {
    const classes = classesOf(D);
    const expected = computeWeberPolynomial(plainArithmetic, classes);
    for (const precision of [1, 8, 30, 50]) {
      expect(computeWeberPolynomial(plainArithmetic, classes, { firstPrecision: precision })).toEqual(
        expected,
      );
    }
  }
});

it("reaches each power as a product of two earlier ones", () => {
  const steps = additionSequence(30_000);
  const exponents = [1, ...steps.map((step) => step.exponent)];
  expect(steps.map(({ left, right }) => exponents[left] + exponents[right])).toEqual(exponents.slice(1));
  expect(steps.every(({ left, right }, i) => Math.max(left, right) <= i)).toBe(true);
});
