import { keeping, multiply } from "../ball/ball.js";
import { reciprocal } from "../ball/root.js";
import type { WeberProduct } from "./product.js";
import { additionSequence, seriesLength, sumSeries } from "./series.js";

/**
 * G(x) = E(x) / θ(x), with the series of `series.ts`, for any precision up to `bits`. Their length grows with its
 * square root.
 */
export function productByEta(bits: number): WeberProduct {
  const sequence = additionSequence(seriesLength(bits));
  return (x, y, both, precision) => {
    const [theta, ...eulers] = keeping(x.centre.space, () => {
      const { theta, euler, eulerAtMinus } = sumSeries(x, sequence, precision);
      return both ? [theta, euler, eulerAtMinus] : [theta, euler];
    });
    const common = multiply(y, reciprocal(theta, precision), precision);
    return eulers.map((euler) => multiply(common, euler, precision));
  };
}
