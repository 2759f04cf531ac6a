import { plainArithmetic } from "@cm/kernel/internal";
import type { SmallForm } from "../forms/reduced-forms.js";
import {
  type Ball,
  multiply,
  multiplyTo,
  oneIn,
  PrecisionLoss,
  rescale,
  rotate,
  sum,
  timesFractions,
  withError,
} from "./ball/ball.js";
import { exponential, pi, rootOf } from "./ball/elementary.js";
import { realFactors } from "./ball/leaves.js";
import { power } from "./ball/power.js";
import { exactPolynomial, multiplyFactors } from "./ball/product-tree.js";
import { reciprocal } from "./ball/root.js";
import { type Classes, isAmbiguous } from "./classes.js";

/** ∏ (1 + qⁿ) over n ≥ 1, with `scale` bits after the point, down to powers of size 2^cutoff. */
export function productOfOnePlusPowers(q: Ball, scale: number, cutoff: number): Ball {
  if (!(q.log < -7)) throw new PrecisionLoss();
  let product = rescale(oneIn(q.centre.space), scale);
  let qn = q;
  for (; qn.log > cutoff; qn = multiplyTo(qn, q, scale))
    product = sum([product, multiplyTo(product, qn, scale)]);
  // The factors left out multiply to within 2 |qⁿ| of 1.
  return withError(product, product.log + qn.log + 1);
}

/** Returns the function that gives j = (1 + 256 t)³ / t, where t = Δ(2τ)/Δ(τ) = q ∏ (1 + qⁿ)²⁴, and q = e^(−π (√|D| + bi)/a). */
function jInvariants(D: number, precision: number): (form: SmallForm) => Ball {
  const space = plainArithmetic.vectors(precision);
  const one = oneIn(space);
  const root = rootOf(space, -D, 2, precision);
  const halfTurn = pi(space, precision);
  return ({ a, b }) => {
    const point = b === 0 ? root : sum([root, rotate(one, [1])], [1, b]);
    const logarithm = multiply(halfTurn, point, precision);
    const q = exponential(timesFractions(logarithm, [{ re: -1, im: 0, denominator: a }]), precision);
    const t = multiply(q, power(productOfOnePlusPowers(q, precision, -precision), 24, precision), precision);
    return multiply(power(sum([one, t], [1, 256]), 3, precision), reciprocal(t, precision), precision);
  };
}

/** H_D from the values of j at full precision: the plain method, for the smallest D and as an oracle. */
export function hilbertPolynomialDirectly({ D, forms }: Classes): bigint[] {
  const bitsAt = (form: SmallForm) => (isAmbiguous(form) ? 1 : 2) * (4 + (4.54 * Math.sqrt(-D)) / form.a);
  const height = forms.reduce((sum, form) => sum + bitsAt(form), 0);
  return exactPolynomial(plainArithmetic, height + 48, (precision) => {
    const jAt = jInvariants(D, precision);
    const at = (i: number) =>
      realFactors(plainArithmetic, [jAt(forms[i])], [isAmbiguous(forms[i])], precision);
    return multiplyFactors(plainArithmetic, { count: forms.length, bits: 3 * precision, at }, precision)[0];
  });
}
