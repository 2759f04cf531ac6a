// From complex roots to the real polynomials at the foot of a product tree.

import type { IntegerArithmetic } from "@cm/kernel/internal";
import { ROUND_UP } from "../../float/bounds.js";
import { type Ball, conjugate, multiply, oneIn, rescale, rotate, sum, wholeSteps } from "./ball.js";
import type { BallPolynomial } from "./product-tree.js";

/** For each place in the balls, the polynomial with their real parts as its coefficients, and then a leading 1. */
function realPolynomials<N>(
  z: IntegerArithmetic<N>,
  coefficients: readonly Ball[],
  precision: number,
): BallPolynomial<N>[] {
  const { space } = coefficients[0].centre;
  const all = [...coefficients, oneIn(space)];
  const scale = wholeSteps(space, precision - Math.max(...all.map((c) => c.log)));
  const scaled = all.map((c) => rescale(c, scale));
  const radius = scaled.reduce((total, c) => total + c.radius, 0) * ROUND_UP;
  const parts = scaled.map((c) => z.realParts(c.centre));
  return parts[0].map((_, i) => ({ centre: parts.map((part) => part[i % part.length]), scale, radius }));
}

/** The product of X − r over the roots, without its leading 1. */
function withRoots(roots: readonly Ball[], precision: number): Ball[] {
  let f: Ball[] = [];
  for (const root of roots) {
    const negated = rotate(root, [2]);
    const lower = f;
    f = [...lower.map((c) => multiply(c, negated, precision)), negated];
    f = f.map((c, i) => (i === 0 ? c : sum([c, lower[i - 1]])));
  }
  return f;
}

/** A polynomial with the real part of f · f̄, where both are without their leading 1. */
function timesConjugate(f: readonly Ball[], precision: number): Ball[] {
  const degree = f.length;
  const conjugates = f.map(conjugate);
  return Array.from({ length: 2 * degree }, (_, n) => {
    const terms: Ball[] = [];
    const weights: number[] = [];
    // The terms at (i, k) and at (k, i) have the same real part.
    for (let i = Math.max(0, n - degree), k = n - i; i <= k; i++, k--) {
      terms.push(k === degree ? f[i] : multiply(f[i], conjugates[k], precision));
      weights.push(i === k ? 1 : 2);
    }
    return sum(terms, weights);
  });
}

/**
 * For each place in the balls, the monic real polynomial of the roots there and of their conjugates. Where
 * `isReal` says that conjugation permutes the roots, they are taken once.
 */
export function realFactors<N>(
  z: IntegerArithmetic<N>,
  roots: readonly Ball[],
  isReal: readonly boolean[],
  precision: number,
): BallPolynomial<N>[] {
  const f = withRoots(roots, precision);
  const once = isReal.includes(true) ? realPolynomials(z, f, precision) : [];
  const twice = isReal.includes(false) ? realPolynomials(z, timesConjugate(f, precision), precision) : [];
  return isReal.map((real, i) => (real ? once[i] : twice[i]));
}
