// These functions often run before they are compiled, so they use plain loops and no array destructuring.

import { type Fraction, type GaussianVector, UNSEEN, type VectorSpace } from "@cm/kernel/internal";
import { exp2Above, LOG_RANGE, LOG_SLACK, log2, log2Above, log2OfSum, ROUND_UP } from "../../float/bounds.js";

/**
 * Complex numbers side by side, which share their bounds: each z satisfies |z · 2^scale − centre| ≤ radius and
 * |z| ≤ 2^log. Every operation returns a ball that holds the exact results for all numbers in its arguments.
 * A number that is far smaller than the others has that many fewer good bits.
 */
export interface Ball {
  readonly centre: GaussianVector;
  readonly scale: number;
  readonly radius: number;
  readonly log: number;
}

/** Rounding both parts moves a centre by less than √2. */
const ROUNDING = 1.5;

/** Thrown when a ball has grown too wide to go on with. The caller starts again with more bits. */
export class PrecisionLoss extends Error {}

function ball(centre: GaussianVector, scale: number, radius: number, log: number): Ball {
  if (Math.abs(log) >= LOG_RANGE && Number.isFinite(log))
    throw new Error("A ball is too large for its bounds.");
  return { centre, scale, radius, log };
}

/** The number 1, exactly. */
export function oneIn(space: VectorSpace): Ball {
  return ball(space.fromDoubles([1, 0]), 0, 0, 0);
}

/** The least scale from `bits` on at which balls are added without moving bits within their limbs. */
export function wholeSteps({ step }: VectorSpace, bits: number): number {
  return step * Math.ceil(bits / step);
}

/** radius · 2^exponent, rounded up. An exact number stays exact however large the factor. */
export function scaledRadius(radius: number, exponent: number): number {
  return radius === 0 ? 0 : radius * exp2Above(exponent + LOG_SLACK);
}

/** The same numbers with `scale` bits after the point. */
export function rescale(z: Ball, scale: number): Ball {
  if (scale === z.scale) return z;
  const shift = scale - z.scale;
  const radius = (scaledRadius(z.radius, scale - z.scale) + (shift < 0 ? ROUNDING : 0)) * ROUND_UP;
  return ball(z.centre.shifted(shift), scale, radius, z.log);
}

/** At most log₂ of the size of every number in the ball. */
export function logBelow(z: Ball, { exponent, least } = z.centre.moduli()): number {
  const bound = least / ROUND_UP - (UNSEEN + scaledRadius(z.radius, -exponent)) * ROUND_UP;
  if (!(bound > 0)) throw new PrecisionLoss();
  return log2(bound) - LOG_SLACK + exponent - z.scale;
}

/** The numbers within `radius` of the centre, over 2^scale. */
export function around(
  centre: GaussianVector,
  scale: number,
  radius: number,
  moduli = centre.moduli(),
): Ball {
  const bound = moduli.most + UNSEEN + scaledRadius(radius, -moduli.exponent);
  return ball(centre, scale, radius, log2Above(bound) + moduli.exponent - scale);
}

/** The same ball, with the bound on its size read from its centre. */
export function measured(z: Ball): Ball {
  return around(z.centre, z.scale, z.radius);
}

/** A ball for z + e, where |e| ≤ 2^log. */
export function withError(given: Ball, log: number): Ball {
  // An exact number may have few bits after the point, and a sum would then be rounded to those.
  const z =
    given.radius === 0 && given.scale < -log ? rescale(given, wholeSteps(given.centre.space, -log)) : given;
  const radius = (z.radius + scaledRadius(1, log + z.scale)) * ROUND_UP;
  return ball(z.centre, z.scale, radius, log2OfSum(z.log, log));
}

/** The sum of the terms times small integers other than 0. It has the coarsest scale of a term that is not exact. */
export function sum(terms: readonly Ball[], weights: readonly number[] = terms.map(() => 1)): Ball {
  let coarsest = Number.POSITIVE_INFINITY;
  let finest = Number.NEGATIVE_INFINITY;
  for (let i = 0; i < terms.length; i++) {
    finest = Math.max(finest, terms[i].scale);
    if (terms[i].radius !== 0) coarsest = Math.min(coarsest, terms[i].scale);
  }
  const scale = Math.min(coarsest, finest);
  const centres: GaussianVector[] = [];
  let radius = 0;
  let log = 0;
  for (let i = 0; i < terms.length; i++) {
    const term = rescale(terms[i], scale);
    const weight = Math.abs(weights[i]);
    const size = term.log + 32 - Math.clz32(weight - 1);
    centres.push(term.centre);
    radius = (radius + weight * term.radius) * ROUND_UP;
    log = i === 0 ? size + LOG_SLACK : log2OfSum(log, size);
  }
  return ball(centres[0].space.sum(centres, weights), scale, radius, log);
}

export function conjugate(z: Ball): Ball {
  return ball(z.centre.conjugate(), z.scale, z.radius, z.log);
}

const UNITS = [1, 0, -1, 0];

/** Each number times i to the power of its turns. */
export function rotate(z: Ball, turns: readonly number[]): Ball {
  const units = turns.map((n) => ({ re: UNITS[n & 3], im: UNITS[(n + 3) & 3], denominator: 1 }));
  return ball(z.centre.scaled(units), z.scale, z.radius, z.log);
}

export function timesPowerOfTwo(z: Ball, exponent: number): Ball {
  return ball(z.centre, z.scale - exponent, z.radius, z.log + exponent + LOG_SLACK);
}

/** Each number times its fraction, which is not zero. */
export function timesFractions(z: Ball, fractions: readonly Fraction[]): Ball {
  let ratio = 0;
  for (let i = 0; i < fractions.length; i++)
    ratio = Math.max(
      ratio,
      (Math.abs(fractions[i].re) + Math.abs(fractions[i].im)) / fractions[i].denominator,
    );
  const radius = (z.radius * ratio + ROUNDING) * ROUND_UP;
  return ball(z.centre.scaled(fractions), z.scale, radius, z.log + log2Above(ratio));
}

/** The numbers at these indices. Those of `more` follow those of z. */
export function picked(z: Ball, indices: readonly number[], more = z): Ball {
  const scale = Math.max(z.scale, more.scale);
  const x = rescale(z, scale);
  const y = rescale(more, scale);
  return ball(
    x.centre.picked(indices, y.centre),
    scale,
    Math.max(x.radius, y.radius),
    Math.max(x.log, y.log),
  );
}

/** Runs `work`, and frees the centres of all balls that it made but its results. */
export function keeping(space: VectorSpace, work: () => readonly Ball[]): Ball[] {
  let results: readonly Ball[] = [];
  const centres = space.scoped(() => {
    results = work();
    return results.map((z) => z.centre);
  });
  return results.map((z, i) => ball(centres[i], z.scale, z.radius, z.log));
}

/** Drops the bits of a factor that lie well below those that the product keeps, but not its leading ones. */
function trimmed(z: Ball, needed: number): Ball {
  const spare = z.scale - Math.ceil(Math.max(needed, -z.log)) - 2;
  return spare > 64 ? rescale(z, z.scale - spare + (spare % z.centre.space.step)) : z;
}

/** The products, with at least `bits` bits after the point unless they are exact with fewer. */
export function multiplyTo(first: Ball, second: Ball, bits: number): Ball {
  const x = trimmed(first, bits + second.log);
  const y = first === second ? x : trimmed(second, bits + first.log);
  const spare = Math.max(0, x.scale + y.scale - bits);
  const dropped = spare - (spare % x.centre.space.step);
  const scale = x.scale + y.scale - dropped;
  const radius =
    scaledRadius(x.radius, y.log + scale - x.scale) +
    scaledRadius(y.radius, x.log + scale - y.scale) +
    scaledRadius(x.radius * y.radius, -dropped) +
    (dropped > 0 ? ROUNDING : 0);
  return ball(x.centre.times(y.centre, dropped), scale, radius * ROUND_UP, x.log + y.log + LOG_SLACK);
}

/** The products, to `precision` significant bits of the largest. */
export function multiply(x: Ball, y: Ball, precision: number): Ball {
  const scale = precision - Math.ceil(x.log + y.log);
  if (!Number.isFinite(scale)) throw new PrecisionLoss();
  return multiplyTo(x, y, scale);
}
