import { LARGEST_FACTOR } from "@cm/kernel/internal";
import {
  around,
  type Ball,
  keeping,
  logBelow,
  measured,
  multiply,
  multiplyTo,
  oneIn,
  PrecisionLoss,
  rescale,
  scaledRadius,
  sum,
  timesFractions,
  wholeSteps,
  withError,
} from "./ball.js";
import { centreOf, powers } from "./power.js";

/** A start in double precision has about this many good bits. */
const START_BITS = 48;

/** Cosine and sine within 2^−45, for |angle| ≤ 2π. Unlike Math.cos, Taylor's series comes with a bound. */
function pointOnCircle(angle: number): [number, number] {
  const turns = Math.round((2 * angle) / Math.PI);
  const rest = angle - (turns * Math.PI) / 2;
  let cos = 1;
  let sin = 1;
  for (let k = 18; k > 0; k -= 2) {
    cos = 1 - (cos * rest * rest) / (k * (k - 1));
    sin = 1 - (sin * rest * rest) / (k * (k + 1));
  }
  sin *= rest;
  const sign = turns & 2 ? -1 : 1;
  return turns & 1 ? [-sign * sin, sign * cos] : [sign * cos, sign * sin];
}

/** The direction of a (x + iy)^(−1/n). However inexact Math is, it is within π/n + 2^−44 of `angle`, if n > 1. */
function directionOf(x: number, y: number, n: number, angle: number): [number, number] {
  if (n === 1) {
    const modulus = Math.sqrt(x * x + y * y);
    return [x / modulus, -y / modulus];
  }
  const turns = (-Math.atan2(y, x) - n * angle) / (2 * Math.PI);
  return pointOnCircle(angle + (2 * Math.PI * (turns - Math.round(turns))) / n);
}

/** A guess at each Z^(−1/n), in the direction of {@link directionOf}. */
function startingPoint(Z: Ball, orders: readonly number[], angles: readonly number[]): Ball {
  const { space, length } = Z.centre;
  const { exponent, parts } = Z.centre.leading();
  const guesses: { whole: number; log: number; point: [number, number] }[] = [];
  let least = Number.POSITIVE_INFINITY;
  for (let i = 0; i < length; i++) {
    const x = parts[2 * i];
    const y = parts[2 * i + 1];
    const n = orders[i % orders.length];
    // The whole part of the logarithm is kept apart, since it would take bits from the rest.
    const whole = Math.floor((Z.scale - exponent) / n);
    const log = (Z.scale - exponent - whole * n - Math.log2(x * x + y * y) / 2) / n;
    guesses.push({ whole, log, point: directionOf(x, y, n, angles[i % angles.length]) });
    least = Math.min(least, whole + log);
  }
  const scale = wholeSteps(space, 54 - least);
  const centre: number[] = [];
  for (const { whole, log, point } of guesses) {
    const size = 2 ** (scale + whole) * 2 ** log;
    if (!(size > 2 ** 53 && size < 2 ** 499)) throw new PrecisionLoss();
    centre.push(Math.round(size * point[0]), Math.round(size * point[1]));
  }
  return around(space.fromDoubles(centre), scale, 0);
}

/** Each (1 + ε)^(−1/n) − 1 with `bits` bits after the point, by the binomial series down to terms of size 2^cutoff. */
export function binomialSeries(epsilon: Ball, orders: readonly number[], bits: number, cutoff: number): Ball {
  if (!(epsilon.log < -8)) throw new PrecisionLoss();
  const small = rescale(epsilon, wholeSteps(epsilon.centre.space, bits));
  const largest = Math.max(...orders);
  const terms: Ball[] = [];
  for (let k = 0, term = small; ; k++, term = multiplyTo(term, small, small.scale)) {
    // Only a far too wide ε needs so many terms.
    if ((k + 1) * largest > LARGEST_FACTOR) throw new PrecisionLoss();
    term = timesFractions(
      term,
      orders.map((n) => ({ re: -1 - k * n, im: 0, denominator: (k + 1) * n })),
    );
    terms.push(term);
    // Each further term is at most |ε| times the one before.
    if (term.log + small.log <= cutoff) return withError(sum(terms), term.log + small.log + 1);
  }
}

/** With Z · guess^n = 1 + ε, the root nearest to the guess is guess · (1 + ε)^(−1/n). */
function refine(rough: Ball, Z: Ball, orders: readonly number[], precision: number): Ball {
  const guess = centreOf(rough);
  // The guess must be much nearer to the root than to its neighbours, 2π/n away.
  if (!(scaledRadius(rough.radius, 24 - rough.scale - guess.least) < 1)) throw new PrecisionLoss();
  const ratio = multiply(powers(guess, orders, precision), Z, precision);
  const epsilon = measured(sum([ratio, oneIn(Z.centre.space)], [1, -1]));
  const correction = binomialSeries(epsilon, orders, precision, -precision);
  return sum([guess.ball, multiplyTo(guess.ball, correction, precision - Math.floor(guess.ball.log))]);
}

/**
 * For each number, the value of Z^(−1/n) whose argument is known to lie within 0.9 π/n of its angle, where
 * |angle| ≤ π and n < 2^20. One order or one angle may stand for all. It costs about log₂ n squarings and a few
 * products, several times less than an exponential. The sizes of the numbers may differ by 300 bits at most.
 */
export function inverseRoot(
  base: Ball,
  orders: readonly number[],
  angles: readonly number[],
  precision: number,
): Ball {
  const largest = Math.max(...orders);
  // Raising a guess to the nth power multiplies its relative error by n, which costs this many bits.
  const lost = 33 - Math.clz32(largest);
  // A series of k terms multiplies the precision by k. For a large n the nth power in each step costs more, so
  // fewer steps with longer series are quicker (measured).
  const gain = largest > 24 ? 5 : 3;
  return keeping(base.centre.space, () => {
    const Z = measured(base);
    const spread = Z.log - logBelow(Z);
    const start = startingPoint(Z, orders, angles);
    // The next step needs the smallest number to as many bits as the largest.
    const slack = Math.ceil(2 * spread + start.log - logBelow(start));
    const guessFor = (bits: number): Ball => {
      const rough = Math.ceil(bits / gain) + lost;
      return rough <= 2 * START_BITS ? start : refine(guessFor(rough), Z, orders, rough + slack);
    };
    return [refine(guessFor(precision), Z, orders, precision)];
  })[0];
}

/** 1/z, to `precision` significant bits of the largest. */
export function reciprocal(z: Ball, precision: number): Ball {
  return inverseRoot(z, [1], [0], precision);
}
