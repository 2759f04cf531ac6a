// Where the invariant g is 2^(t/3) times a unit, the product tree is made of the units, whose polynomial is lower.
// In any monic factor of W, the kth coefficient from the top is 2^(kt/3) times an algebraic integer. So it is a
// multiple of 2^⌊kt/3⌋, and only the quotient has to be rounded.

import { integerRoot } from "@cm/bigmod/internal";
import type { IntegerArithmetic } from "@cm/kernel/internal";
import { ROUND_UP } from "../../float/bounds.js";
import { type BallPolynomial, multiplyPolynomials, withCommonScale } from "../ball/product-tree.js";

/** From the polynomial of some units, that of the g with its kth coefficient from the top over 2^⌊kt/3⌋. */
export function withoutCubeRoots<N>(
  z: IntegerArithmetic<N>,
  f: BallPolynomial<N>,
  thirds: number,
  precision: number,
): BallPolynomial<N> {
  if (thirds % 3 === 0) return f;
  const degree = f.centre.length - 1;
  const scale = 32 * Math.ceil(precision / 32 + 1);
  const sections = [0, 1, 2].slice(0, degree + 1).map((k) => {
    const section = { ...f, centre: f.centre.filter((_, i) => (degree - i) % 3 === k) };
    if (k === 0) return section;
    const root = integerRoot(1n << BigInt(3 * scale + ((k * thirds) % 3)), 3);
    return multiplyPolynomials(z, section, { centre: [z.from(root)], scale, radius: 1 }, scale);
  });
  const parts = withCommonScale(z, sections);
  return {
    centre: f.centre.map((_, i) => parts[(degree - i) % 3].centre[Math.floor(i / 3)]),
    scale: parts[0].scale,
    radius: parts.reduce((sum, part) => sum + part.radius, 0) * ROUND_UP,
  };
}

/** Puts those powers of two back into the coefficients of polynomials of one length, which follow each other. */
export function withTwos(coefficients: readonly bigint[], length: number, thirds: number): bigint[] {
  return coefficients.map((c, i) => c << BigInt(Math.floor(((length - 1 - (i % length)) * thirds) / 3)));
}
