import { type Ball, multiplyTo, oneIn, PrecisionLoss, sum, withError } from "../ball/ball.js";

/** One power of z, as the product of two earlier ones, with its coefficient in each series. */
interface Step {
  readonly exponent: number;
  readonly left: number;
  readonly right: number;
  readonly inEuler: number;
  readonly inTheta: number;
}

/** The steps after z itself; `left` and `right` count from z at 0. */
export type AdditionSequence = readonly Step[];

/** The exponents of both series up to `limit`, with their signs. */
function seriesTerms(limit: number): [exponent: number, inEuler: number, inTheta: number][] {
  const euler = new Map<number, number>();
  const theta = new Map<number, number>();
  for (let n = 1; (n * (3 * n - 1)) / 2 <= limit; n++) {
    const sign = n % 2 === 0 ? 1 : -1;
    euler.set((n * (3 * n - 1)) / 2, sign).set((n * (3 * n + 1)) / 2, sign);
    theta.set(2 * n * n, sign);
  }
  return [...new Set([...euler.keys(), ...theta.keys()])]
    .filter((exponent) => exponent > 1 && exponent <= limit)
    .sort((x, y) => x - y)
    .map((exponent) => [exponent, euler.get(exponent) ?? 0, theta.get(exponent) ?? 0]);
}

/**
 * Reaches most exponents up to `limit` with one product and the rest with two. Squarings are preferred, and
 * a power needed only as a helper is taken as high as it can be, since higher powers need fewer bits.
 */
export function additionSequence(limit: number): AdditionSequence {
  const steps: Step[] = [];
  const positions = new Map([[1, 0]]);
  const append = (exponent: number, inEuler: number, inTheta: number): boolean => {
    for (const part of [exponent / 2, ...positions.keys()]) {
      const [left, right] = [positions.get(part), positions.get(exponent - part)];
      if (left === undefined || right === undefined) continue;
      positions.set(exponent, steps.push({ exponent, left, right, inEuler, inTheta }));
      return true;
    }
    return false;
  };
  for (const [exponent, inEuler, inTheta] of seriesTerms(limit)) {
    let helper = exponent - 1;
    while (!append(exponent, inEuler, inTheta)) {
      while (!(positions.has(exponent - helper) && append(helper, 0, 0))) {
        if (--helper === 0) throw new Error("An exponent is not the sum of three earlier ones.");
      }
    }
  }
  return steps;
}

/** E(z) = ∏ (1 − zⁿ), E(−z), and θ(z) = Σ (−1)ⁿ z^(2n²) over all integers n. */
export interface SeriesValues {
  readonly euler: Ball;
  readonly eulerAtMinus: Ball;
  readonly theta: Ball;
}

/** |z| is at most e^(−π√3/2), below 2 to this power, at every reduced form. */
const LARGEST_LOG = -3.9;

/** How far the series must be taken, at any reduced form. */
export function seriesLength(precision: number): number {
  return Math.ceil(precision / -LARGEST_LOG);
}

/** Sums the series to `scale` bits after the point. The sequence must reach {@link seriesLength}(scale). */
export function sumSeries(z: Ball, sequence: AdditionSequence, scale: number): SeriesValues {
  if (!(z.log < LARGEST_LOG)) throw new PrecisionLoss();
  const limit = Math.max(1, Math.floor(scale / -z.log));
  const one = oneIn(z.centre.space);
  const powers = [z];
  const even = { terms: [one], weights: [1] };
  const odd = { terms: [z], weights: [-1] };
  const theta = { terms: [one], weights: [1] };
  const include = (series: typeof even, term: Ball, weight: number) => {
    if (weight === 0) return;
    series.terms.push(term);
    series.weights.push(weight);
  };
  for (let i = 0; i < sequence.length && sequence[i].exponent <= limit; i++) {
    const { exponent, left, right, inEuler, inTheta } = sequence[i];
    const term = multiplyTo(powers[left], powers[right], scale);
    powers.push(term);
    include(exponent % 2 === 0 ? even : odd, term, inEuler);
    include(theta, term, 2 * inTheta);
  }
  // No coefficient is larger than 2, so each tail is below 4 |z|^(limit + 1), and that power is below 2^−scale.
  const withTail = ({ terms, weights }: typeof even) => withError(sum(terms, weights), 2 - scale);
  const halves = [withTail(even), sum(odd.terms, odd.weights)];
  return { euler: sum(halves), eulerAtMinus: sum(halves, [1, -1]), theta: withTail(theta) };
}
