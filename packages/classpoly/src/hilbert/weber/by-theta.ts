// G through Landen's transformation, with a number of products that hardly grows with the precision.
//
// Let A(w) = 1 + 2w + 2w⁴ + 2w⁹ + … and C(w) = 1 + w² + w⁶ + w¹² + …, so that θ₃ = A(w), θ₄ = A(−w) and
// θ₂ = 2w^(1/4) C(w). With s = A(w⁴)/C(w⁴), the numbers A(w), A(−w) and C(w) are in the ratio of s + 2w, s − 2w and
// (s (s² + 4w²))^(1/4). So a short series at a high power of x leads down to x, where G(±x)^−2 = A(±x)/e and
// e³ = A(x) A(−x) C(x).
//
// Each root taken is 1 + O(x), with |x| < 0.067. Its argument is below 0.08, and below 0.01 for the twelfth root.

import {
  type Ball,
  keeping,
  multiply,
  multiplyTo,
  oneIn,
  PrecisionLoss,
  sum,
  withError,
} from "../ball/ball.js";
import { power } from "../ball/power.js";
import { inverseRoot, reciprocal } from "../ball/root.js";
import type { WeberProduct } from "./product.js";

/** A series that would pass this power of w costs more than one more step down (measured). */
const LONGEST_SERIES = 100;

/** A(w) and C(w), down to terms of size 2^cutoff. */
export function thetaSeries(w: Ball, precision: number, cutoff: number): Ball[] {
  if (!(w.log < -4)) throw new PrecisionLoss();
  const one = oneIn(w.centre.space);
  const terms = [[one], [one]];
  // The exponents are ⌊n²/4⌋, which rise by ⌈n/2⌉. `step` is that power of w, to the bits that the term needs.
  let [term, step] = [w, w];
  for (let n = 2; term.log > cutoff; n++) {
    terms[n % 2].push(term);
    if (n % 2 === 1) step = n === 3 ? term : multiplyTo(step, w, precision + Math.ceil(term.log));
    term = multiplyTo(term, step, precision);
  }
  const twice = terms[0].map((_, i) => (i === 0 ? 1 : 2));
  // The terms left out are distinct powers of w, so with their coefficients they sum to less than four times the first.
  return [sum(terms[0], twice), sum(terms[1])].map((total) =>
    withError(total, Math.max(term.log + 2, -precision)),
  );
}

export const productByTheta: WeberProduct = (x, y, both, precision) => {
  const times = (u: Ball, v: Ball) => multiply(u, v, precision);
  const root = (u: Ball, n: number) => inverseRoot(u, [n], [0], precision);

  /** s at w, with s² and w². */
  function above(w: Ball): Ball[] {
    const square = multiplyTo(w, w, precision);
    const [s] = keeping(w.centre.space, () => [ratio(multiplyTo(square, square, precision))]);
    return [s, times(s, s), square];
  }

  /** A(w)/C(w). */
  function ratio(w: Ball): Ball {
    if (precision < -LONGEST_SERIES * w.log) {
      const [A, C] = thetaSeries(w, precision, -precision);
      return times(A, reciprocal(C, precision));
    }
    const [s, ...squares] = above(w);
    return times(sum([s, w], [1, 2]), root(times(s, sum(squares, [1, 4])), 4));
  }

  if (!(x.log < -3.9)) throw new PrecisionLoss();
  const [s, ...squares] = above(x);
  const overE = root(times(times(s, sum(squares, [1, 4])), power(sum(squares, [1, -4]), 4, precision)), 12);
  return (both ? [2, -2] : [2]).map((two) => times(y, root(times(sum([s, x], [1, two]), overE), 2)));
};
