// These functions run often before they are compiled, so they use plain loops.

import { heightBits } from "../../bits.js";
import {
  type Fraction,
  type GaussianVector,
  type Leading,
  type Moduli,
  type VectorSpace,
  WINDOW_BITS,
} from "./vector.js";

/** From here on, three products and five sums beat four products and two sums (measured). */
const THREE_PRODUCTS = 1n << 900n;
const WINDOW = Number(1n << BigInt(WINDOW_BITS));

const at = <T>(list: readonly T[], i: number) => list[list.length === 1 ? 0 : i];

/** A vector on bigints. */
export class PlainVector implements GaussianVector {
  readonly space = plainVectors;
  readonly length: number;

  constructor(
    readonly re: readonly bigint[],
    readonly im: readonly bigint[],
  ) {
    this.length = re.length;
  }

  times(other: PlainVector, dropped: number): PlainVector {
    const shift = BigInt(dropped);
    const re: bigint[] = [];
    const im: bigint[] = [];
    for (let i = 0; i < this.length || i < other.length; i++) {
      const a = at(this.re, i);
      const b = at(this.im, i);
      const c = at(other.re, i);
      const d = at(other.im, i);
      if (other === this) {
        re.push(((a + b) * (a - b)) >> shift);
        im.push(((a + a) * b) >> shift);
        continue;
      }
      const real = a * c;
      const imaginary = b * d;
      const isLong = b > THREE_PRODUCTS || -b > THREE_PRODUCTS;
      re.push((real - imaginary) >> shift);
      im.push((isLong ? (a + b) * (c + d) - real - imaginary : a * d + b * c) >> shift);
    }
    return new PlainVector(re, im);
  }

  shifted(bits: number): PlainVector {
    const shift = BigInt(bits);
    const move = (x: bigint) => x << shift;
    return new PlainVector(this.re.map(move), this.im.map(move));
  }

  scaled(factors: readonly Fraction[]): PlainVector {
    const re: bigint[] = [];
    const im: bigint[] = [];
    for (let i = 0; i < this.length || i < factors.length; i++) {
      const factor = at(factors, i);
      const a = at(this.re, i);
      const b = at(this.im, i);
      const c = BigInt(factor.re);
      const d = BigInt(factor.im);
      const x = factor.im === 0 ? a * c : a * c - b * d;
      const y = factor.im === 0 ? b * c : a * d + b * c;
      const denominator = BigInt(factor.denominator);
      re.push(denominator === 1n ? x : x / denominator);
      im.push(denominator === 1n ? y : y / denominator);
    }
    return new PlainVector(re, im);
  }

  conjugate(): PlainVector {
    return new PlainVector(
      this.re,
      this.im.map((x) => -x),
    );
  }

  picked(indices: readonly number[], more: PlainVector = this): PlainVector {
    const pick = (own: readonly bigint[], others: readonly bigint[]) =>
      indices.map((i) => (i < this.length ? own[i] : others[i - this.length]));
    return new PlainVector(pick(this.re, more.re), pick(this.im, more.im));
  }

  leading(): Leading {
    const exponent = heightBits(this.re.concat(this.im));
    const shift = BigInt(WINDOW_BITS - exponent);
    const parts: number[] = [];
    for (let i = 0; i < this.length; i++)
      parts.push(Number(this.re[i] << shift) / WINDOW, Number(this.im[i] << shift) / WINDOW);
    return { exponent, parts };
  }

  moduli(): Moduli {
    const { exponent, parts } = this.leading();
    let least = Number.POSITIVE_INFINITY;
    let most = 0;
    for (let i = 0; i < parts.length; i += 2) {
      const norm = parts[i] * parts[i] + parts[i + 1] * parts[i + 1];
      least = Math.min(least, norm);
      most = Math.max(most, norm);
    }
    return { exponent, least: Math.sqrt(least), most: Math.sqrt(most) };
  }
}

function sum(terms: readonly PlainVector[], weights: readonly number[]): PlainVector {
  let length = 1;
  for (let k = 0; k < terms.length; k++) length = Math.max(length, terms[k].length);
  const re = new Array<bigint>(length).fill(0n);
  const im = new Array<bigint>(length).fill(0n);
  for (let k = 0; k < terms.length; k++) {
    const weight = BigInt(weights[k]);
    for (let i = 0; i < length; i++) {
      re[i] += weight === 1n ? at(terms[k].re, i) : weight * at(terms[k].re, i);
      im[i] += weight === 1n ? at(terms[k].im, i) : weight * at(terms[k].im, i);
    }
  }
  return new PlainVector(re, im);
}

/** The vectors for small jobs and for engines without SIMD, and the kernel's oracle in tests. */
export const plainVectors: VectorSpace = {
  step: 1,
  of: (value) => new PlainVector([value], [0n]),
  fromDoubles(parts) {
    const every = (parity: number) => parts.filter((_, i) => i % 2 === parity).map(BigInt);
    return new PlainVector(every(0), every(1));
  },
  sum,
  scoped: (work) => work(),
};
