// The factor of a class polynomial that belongs to the principal genus has its coefficients in the ring of integers
// of Q(√d₁, …, √d_r), and the factors of the other genera are its conjugates. They are lower than their product,
// so fewer bits settle them. A subset S of the radicands is a bit mask, d_S is their product, and e_S = √d_S.

import { isqrt } from "@cm/bigmod";
import type { Formula, IntegerArithmetic } from "@cm/kernel/internal";
import { ROUND_UP } from "../../float/bounds.js";
import {
  type BallPolynomial,
  multiplyPolynomials,
  sumAndDifference,
  withCommonScale,
} from "../ball/product-tree.js";

/** The common denominator Δ = 2^r d₁ ⋯ d_r of the coordinates. */
export function denominatorOf(radicands: readonly number[]): bigint {
  return radicands.reduce((product, d) => 2n * BigInt(d) * product, 1n);
}

/**
 * The coordinates of Δ times the first factor on the basis e_S, one polynomial after another. They are integers: the
 * Sth is the trace of e_S times the factor, multiplied by the radicands that are not in S.
 */
export function coordinates<N>(
  z: IntegerArithmetic<N>,
  factors: readonly BallPolynomial<N>[],
  radicands: readonly number[],
  precision: number,
): BallPolynomial<N> {
  if (radicands.length === 0) return factors[0];
  const sums = withCommonScale(z, factors);
  for (let bit = 1; bit < sums.length; bit *= 2) {
    for (let S = 0; S < sums.length; S++)
      if (!(S & bit)) [sums[S], sums[S + bit]] = sumAndDifference(z, sums[S], sums[S + bit]);
  }
  const scale = precision + 32;
  const scaled = sums.map((sum, S) => {
    const square = radicands.reduce((product, d, i) => product * BigInt(d) ** ((S >> i) & 1 ? 1n : 2n), 1n);
    const weight = { centre: [z.from(isqrt(square << BigInt(2 * scale)))], scale, radius: 1 };
    return multiplyPolynomials(z, sum, weight, scale);
  });
  const parts = withCommonScale(z, scaled);
  const radius = parts.reduce((sum, f) => sum + f.radius, 0) * ROUND_UP;
  return { centre: parts.flatMap((f) => f.centre), scale: parts[0].scale, radius };
}

/** The largest factor that one step of a formula takes. */
const RADIX = 0x100000;

/** The coordinate U of A² − dB², where the operands are the coordinates of A + B√d and d is the last radicand. */
function relativeNorm(radicands: readonly number[], U: number): Formula {
  return (r, operands) => {
    type P = (typeof operands)[number];
    const times = (f: P, n: number): P => {
      if (n <= RADIX) return r.scale(f, n);
      const high = r.scale(times(f, Math.floor(n / RADIX)), RADIX);
      return n % RADIX === 0 ? high : r.add(high, r.scale(f, n % RADIX));
    };
    const half = operands.length / 2;
    const terms: P[] = [];
    for (let S = 0; S < half; S++) {
      const T = S ^ U;
      if (T < S) continue;
      const second = times(r.mul(operands[half + S], operands[half + T]), radicands[radicands.length - 1]);
      const term = r.sub(r.mul(operands[S], operands[T]), second);
      // e_S e_T is e_U times the radicands that S and T share.
      terms.push(radicands.reduce((f, d, i) => (((S & T) >> i) & 1 ? times(f, d) : f), term));
    }
    const sum = terms.reduce((f, g) => r.add(f, g));
    return U === 0 ? sum : r.scale(sum, 2);
  };
}

/** The product of all conjugates of a factor, from its rounded {@link coordinates}. */
export function normOf<N>(
  z: IntegerArithmetic<N>,
  rounded: bigint[],
  radicands: readonly number[],
): bigint[] {
  if (radicands.length === 0) return rounded;
  const split = (values: readonly N[], count: number) => {
    const length = values.length / count;
    return Array.from({ length: count }, (_, S) => values.slice(S * length, (S + 1) * length));
  };
  let values = rounded.map((c) => z.from(c));
  for (let r = radicands.length; r > 0; r--) {
    const operands = split(values, 1 << r);
    const norms = Array.from({ length: 1 << (r - 1) }, (_, U) => relativeNorm(radicands.slice(0, r), U));
    values = z.retain(norms.flatMap((norm) => z.evaluate(norm, operands)));
  }
  const divisor = denominatorOf(radicands) ** BigInt(1 << radicands.length);
  const norm = values.map((c) => z.toBigInt(c) / divisor);
  z.retain([]);
  return norm;
}
