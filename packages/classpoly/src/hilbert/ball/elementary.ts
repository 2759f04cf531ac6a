import { integerRoot } from "@cm/bigmod/internal";
import type { VectorSpace } from "@cm/kernel/internal";
import {
  around,
  type Ball,
  keeping,
  measured,
  multiplyTo,
  oneIn,
  rescale,
  sum,
  timesFractions,
  timesPowerOfTwo,
  wholeSteps,
  withError,
} from "./ball.js";
import { power } from "./power.js";

/** arctan(1/n) · 2^scale, and a bound on its error: each term is floored twice, and the tail is below 1. */
function arctanOfReciprocal(n: bigint, scale: number): [bigint, number] {
  let sum = 0n;
  let k = 1n;
  for (let term = (1n << BigInt(scale)) / n; term !== 0n; term /= n * n, k += 2n) {
    sum += k & 2n ? -(term / k) : term / k;
  }
  return [sum, Number(k) + 1];
}

/** π, by Machin's formula. */
export function pi(space: VectorSpace, precision: number): Ball {
  const scale = wholeSteps(space, precision + 32);
  const [a, aError] = arctanOfReciprocal(5n, scale);
  const [b, bError] = arctanOfReciprocal(239n, scale);
  return around(space.of(16n * a - 4n * b), scale, 16 * aError + 4 * bError);
}

/** The kth root of a positive safe integer. */
export function rootOf(space: VectorSpace, n: number, k: number, precision: number): Ball {
  const scale = wholeSteps(space, precision);
  return around(space.of(integerRoot(BigInt(n) << BigInt(k * scale), k)), scale, 1);
}

/** e^z for |z| ≤ 1/2, with `bits` bits after the point, by Taylor's series down to terms of size 2^cutoff. */
export function exponentialSeries(z: Ball, bits: number, cutoff: number): Ball {
  const { space } = z.centre;
  const scale = wholeSteps(space, bits);
  const small = rescale(z, scale);
  let term = small;
  const terms = [oneIn(space), term];
  for (let k = 2; term.log > cutoff; k++) {
    term = timesFractions(multiplyTo(term, small, scale), [{ re: 1, im: 0, denominator: k }]);
    terms.push(term);
  }
  // As |z| ≤ 1/2, the tail is less than the last term.
  return withError(sum(terms), term.log);
}

/** e^z to about `precision` significant bits, by Taylor's series at z/2^k and k squarings. */
export function exponential(z: Ball, precision: number): Ball {
  const halvings = Math.max(0, Math.ceil(z.log)) + Math.ceil(Math.sqrt(precision));
  const working = precision + halvings + 16;
  return keeping(z.centre.space, () => {
    let result = exponentialSeries(timesPowerOfTwo(z, -halvings), working, -working);
    // The bound on the size is raised to the same power, so it is taken afresh after every eight squarings.
    for (let left = halvings; left > 0; left -= 8)
      result = measured(power(result, 1 << Math.min(8, left), working));
    return [result];
  })[0];
}
