import { log2Above } from "../../float/bounds.js";
import {
  around,
  type Ball,
  logBelow,
  multiply,
  multiplyTo,
  oneIn,
  PrecisionLoss,
  picked,
  scaledRadius,
  withError,
} from "./ball.js";

/** zⁿ, for n ≥ 1, to `precision` significant bits of the largest. */
export function power(z: Ball, n: number, precision: number): Ball {
  if (n === 1) return z;
  const half = power(z, n >> 1, precision);
  const square = multiply(half, half, precision);
  return n & 1 ? multiply(square, z, precision) : square;
}

/** The centre of a ball as a ball of its own, with a lower bound on log₂ of the size of its numbers. */
interface Exact {
  readonly ball: Ball;
  readonly least: number;
}

export function centreOf({ centre, scale }: Ball): Exact {
  const moduli = centre.moduli();
  const ball = around(centre, scale, 0, moduli);
  return { ball, least: logBelow(ball, moduli) };
}

/**
 * Each number to the power of its own exponent n ≥ 1, to about `precision` significant bits of each.
 *
 * The powers on the way may differ much in size, so their errors are measured against each number itself. If each
 * product is off by at most t of itself, and N is the largest exponent, the result is off by a factor within (1 ± t)^2N,
 * and so by less than 4Nt of itself as long as 2Nt ≤ 1/8.
 */
export function powers(base: Exact, exponents: readonly number[], precision: number): Ball {
  const largest = Math.max(...exponents);
  if (largest === 1) return base.ball;
  const { space, length } = base.ball.centre;
  const one = oneIn(space);
  /** t, in units of 2^−precision. */
  let worst = 1;

  function times(x: Exact, y: Exact): Exact {
    const least = x.least + y.least;
    const product = multiplyTo(x.ball, y.ball, precision - Math.floor(least));
    worst = Math.max(worst, scaledRadius(product.radius, precision - product.scale - least));
    return centreOf(product);
  }

  /** The base where an exponent has this bit, and 1 elsewhere. */
  function factorAt(bit: number): Exact {
    const indices = exponents.map((n, i) => (n & bit ? i % length : length));
    if (!indices.includes(length)) return base;
    return { ball: picked(base.ball, indices, one), least: Math.min(0, base.least) };
  }

  const bits = exponents.reduce((all, n) => all | n);
  const top = 1 << (31 - Math.clz32(largest));
  let result = factorAt(top);
  for (let bit = top >> 1; bit > 0; bit >>= 1) {
    result = times(result, result);
    if (bits & bit) result = times(result, factorAt(bit));
  }
  const error = 4 * largest * worst;
  if (!(scaledRadius(4 * error, -precision) <= 1)) throw new PrecisionLoss();
  return withError(result.ball, result.ball.log + log2Above(error) - precision);
}
