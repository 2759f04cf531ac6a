import type { IntegerArithmetic } from "@cm/kernel/internal";
import { log2Above, ROUND_UP } from "../../float/bounds.js";
import { PrecisionLoss, scaledRadius } from "./ball.js";

/** A real polynomial f: over all coefficients, the errors of `centre` against f · 2^scale sum to at most `radius`. */
export interface BallPolynomial<N = bigint> {
  readonly centre: readonly N[];
  readonly scale: number;
  readonly radius: number;
}

/** Each coefficient of a rough product is off by at most this. */
const ROUNDING = 1 + 1 / 64;
/** A subtree with fewer bits than this leaves too little behind to be worth freeing by itself. */
const FREED_BITS = 250_000;
/** How many bits below the error a product keeps. */
const NOISE_BITS = 16;

/** At least log₂ of the sum of the sizes of the centre's coefficients. */
function logNorm<N>(z: IntegerArithmetic<N>, f: BallPolynomial<N>): number {
  const { centre } = f;
  let longest = 0;
  for (let i = 0; i < centre.length; i++) longest = Math.max(longest, z.bitLength(centre[i]));
  // Each counts as a power of two that is not below it, in units of 2^−20 of the largest.
  let sum = 0;
  for (let i = 0; i < centre.length; i++) sum += 0x100000 >> Math.min(20, longest - z.bitLength(centre[i]));
  return longest - 20 + log2Above(sum);
}

/** The transforms of a product take ten times the memory of one factor, so longer factors are cut into blocks. */
const BLOCK_BITS = 3.2e8;

/** The product, rounded block by block, and how many roundings that took. */
export function multiplyInBlocks<N>(
  z: IntegerArithmetic<N>,
  f: readonly N[],
  g: readonly N[],
  droppedWords: number,
  block: number,
): { centre: N[]; roundings: number } {
  const length = f.length + g.length - 1;
  if (Math.max(f.length, g.length) <= block)
    return { centre: z.roughProduct(f, g, droppedWords), roundings: length };
  const starts = (h: readonly N[]) =>
    Array.from({ length: Math.ceil(h.length / block) }, (_, i) => i * block);
  const pairs = starts(f).flatMap((i) => starts(g).map((k) => [i, k]));
  pairs.sort((x, y) => x[0] + x[1] - y[0] - y[1]);
  let roundings = 0;
  // The sum grows at its upper end, and each level of this recursion frees the coefficients that it has replaced.
  const sumOfFirst = (count: number): N[] =>
    z.scoped(() => {
      const sum = count > 1 ? sumOfFirst(count - 1) : [];
      const [i, k] = pairs[count - 1];
      const term = z.roughProduct(f.slice(i, i + block), g.slice(k, k + block), droppedWords);
      roundings += term.length;
      for (const [n, c] of term.entries()) sum[i + k + n] = z.add(sum[i + k + n] ?? z.zero, c);
      return sum;
    });
  const centre = sumOfFirst(pairs.length);
  return { centre, roundings };
}

/** The product, to about `precision` bits of its largest coefficient. */
export function multiplyPolynomials<N>(
  z: IntegerArithmetic<N>,
  f: BallPolynomial<N>,
  g: BallPolynomial<N>,
  precision: number,
): BallPolynomial<N> {
  const fLog = logNorm(z, f);
  const gLog = logNorm(z, g);
  // Bits far below the error are dropped too, which keeps the radius well inside the range of a double.
  const noise = Math.max(Math.log2(f.radius + 1) + gLog, Math.log2(g.radius + 1) + fLog) - NOISE_BITS;
  if (!Number.isFinite(noise)) throw new PrecisionLoss();
  const droppedWords = Math.max(0, Math.floor(Math.max(fLog + gLog - precision, noise) / 32));
  const dropped = 32 * droppedWords;
  const longest = Math.max(f.centre.length, g.centre.length);
  const block = Math.ceil(longest / Math.ceil((longest * precision) / BLOCK_BITS));
  const { centre, roundings } = multiplyInBlocks(z, f.centre, g.centre, droppedWords, block);
  const radius =
    scaledRadius(f.radius, gLog - dropped) +
    scaledRadius(g.radius, fLog - dropped) +
    scaledRadius(f.radius * g.radius, -dropped) +
    ROUNDING * roundings;
  return { centre, scale: f.scale + g.scale - dropped, radius: radius * ROUND_UP };
}

/** The same polynomials, all with the least of their scales. */
export function withCommonScale<N>(
  z: IntegerArithmetic<N>,
  polynomials: readonly BallPolynomial<N>[],
): BallPolynomial<N>[] {
  const scale = Math.min(...polynomials.map((f) => f.scale));
  return polynomials.map((f) => ({
    centre: f.centre.map((c) => z.shift(c, scale - f.scale)),
    scale,
    radius: (scaledRadius(f.radius, scale - f.scale) + f.centre.length) * ROUND_UP,
  }));
}

/** f + g and f − g, for polynomials of one length and scale. */
export function sumAndDifference<N>(
  z: IntegerArithmetic<N>,
  f: BallPolynomial<N>,
  g: BallPolynomial<N>,
): BallPolynomial<N>[] {
  return [g.centre, g.centre.map((c) => z.negate(c))].map((terms) => ({
    centre: f.centre.map((c, i) => z.add(c, terms[i])),
    scale: f.scale,
    radius: (f.radius + g.radius) * ROUND_UP,
  }));
}

/** Runs `work`, and frees every integer that it made but those of its results. */
export function keepingPolynomials<N>(
  z: IntegerArithmetic<N>,
  work: () => readonly BallPolynomial<N>[],
): BallPolynomial<N>[] {
  let results: readonly BallPolynomial<N>[] = [];
  const kept = z.scoped(() => {
    results = work();
    return ([] as N[]).concat(...results.map((f) => f.centre));
  });
  let end = 0;
  return results.map(({ centre, scale, radius }) => {
    end += centre.length;
    return { centre: kept.slice(end - centre.length, end), scale, radius };
  });
}

/** The factors of one or more products, made on demand by their number. */
export interface Factors<N> {
  readonly count: number;
  /** About how many bits those of one number have. */
  readonly bits: number;
  /** One factor for each product. */
  at(index: number): BallPolynomial<N>[];
}

/**
 * The products of the factors first, first + step, first + 2 · step, … Halving by alternate factors gives each
 * subtree a fair sample of the roots, which keeps the cancellation between subtrees small.
 */
export function multiplyFactors<N>(
  z: IntegerArithmetic<N>,
  factors: Factors<N>,
  precision: number,
  first = 0,
  step = 1,
): BallPolynomial<N>[] {
  const count = Math.ceil((factors.count - first) / step);
  if (count === 1) return factors.at(first);
  const whole = () => {
    const left = multiplyFactors(z, factors, precision, first, 2 * step);
    const right = multiplyFactors(z, factors, precision, first + step, 2 * step);
    return left.map((f, i) => multiplyPolynomials(z, f, right[i], precision));
  };
  return count * factors.bits < FREED_BITS ? whole() : keepingPolynomials(z, whole);
}

/** Replaces a coefficient by a shorter integer that serves the caller as well, before the next one is made. */
export type Shortening = (coefficient: bigint) => bigint;

/** The coefficients of a polynomial known to lie in Z[X], or how many more bits would have settled them. */
function roundToIntegers<N>(
  z: IntegerArithmetic<N>,
  f: BallPolynomial<N>,
  shorten: Shortening,
): bigint[] | number {
  // Far more is asked than the 1/2 that rounding needs, so that the check below has force.
  const missing = log2Above(f.radius + 1) + 10 - f.scale;
  if (!Number.isFinite(missing)) throw new PrecisionLoss();
  if (missing > 0) return missing;
  const radius = BigInt(Math.ceil(f.radius));
  const scale = BigInt(f.scale);
  return f.centre.map((c) => {
    const top = z.toBigInt(c) + radius;
    if (BigInt.asUintN(f.scale, top) > 2n * radius) throw new Error("A ball holds no integer.");
    return shorten(top >> scale);
  });
}

/** Evaluates a polynomial of Z[X] at rising precision, until each ball holds exactly one integer. */
export function exactPolynomial<N>(
  z: IntegerArithmetic<N>,
  firstPrecision: number,
  evaluate: (precision: number) => BallPolynomial<N>,
  shorten: Shortening = (c) => c,
): bigint[] {
  for (let precision = Math.ceil(firstPrecision); ; ) {
    if (precision > 16 * firstPrecision + 10_000) throw new Error("More bits do not narrow the balls.");
    try {
      const rounded = roundToIntegers(z, evaluate(precision), shorten);
      if (typeof rounded !== "number") return rounded;
      precision += Math.ceil(rounded) + 32;
    } catch (error) {
      if (!(error instanceof PrecisionLoss)) throw error;
      precision *= 2;
    } finally {
      z.retain([]);
    }
  }
}
