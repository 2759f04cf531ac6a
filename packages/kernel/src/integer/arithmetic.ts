import type { Numeral } from "./numeral.js";
import type { GaussianVector, VectorSpace } from "./vector/vector.js";

/** The operations from which a {@link Formula} is written, on polynomials of some kind P. */
export interface FormulaRing<P> {
  mul(f: P, g: P): P;
  add(f: P, g: P): P;
  sub(f: P, g: P): P;
  /** Multiplies by an integer from 1 to 2^20. */
  scale(f: P, factor: number): P;
  timesX(f: P): P;
  /** a³ + xb³ + x²c³ − 3xabc, where the ring has a quicker way to that than its other operations. */
  cubicNorm?(a: P, b: P, c: P): P;
}

/**
 * A homogeneous expression in polynomials that uses each of its operands. Being written once against any
 * ring, it can be run on bigints, measured for its size, or compiled for the kernel.
 */
export type Formula = <P>(ring: FormulaRing<P>, operands: readonly P[]) => P;

/** Which part of a formula's value is wanted. */
export interface Truncation {
  /** Only this many coefficients, from the constant up. */
  readonly length?: number;
  /** Each coefficient divided by 2^(32 · droppedWords), rounded toward zero. */
  readonly droppedWords?: number;
}

/** Asks for the coefficient of t^index in S(t) / (1 − t)^order: S summed `order` times over. */
export interface Tap {
  readonly index: number;
  readonly order: number;
}

/** The coefficients of a series S, up to the largest index that is asked for, and the sums that are wanted. */
export interface SumRequest<N> {
  readonly sequence: readonly N[];
  readonly taps: readonly Tap[];
}

/** Gives the integers of a list in decimal. Each is made when it is asked for, and neighbours are best asked in turn. */
export type Numerals = (index: number) => Numeral;

/**
 * Exact arithmetic on long integers of type N, and on polynomials as arrays of them, constant first.
 * In the kernel N is a handle, so a chain of steps pays for conversion only at its two ends.
 */
export interface IntegerArithmetic<N> {
  readonly zero: N;
  from(value: bigint): N;
  toBigInt(x: N): bigint;
  fromDecimal(numerals: readonly Numeral[]): N[];
  /** The remainders, as `%` gives them, by a positive safe integer. */
  remaindersOf(numerals: readonly Numeral[], modulus: number): number[];
  toDecimal(values: readonly N[]): Numerals;
  equals(x: N, y: N): boolean;
  bitLength(x: N): number;
  /** The exponent of 2 in x, which is Infinity for zero. */
  trailingZeros(x: N): number;
  negate(x: N): N;
  add(x: N, y: N): N;
  /** x · 2^bits, rounded toward zero. */
  shift(x: N, bits: number): N;
  /** No operand may be empty. The result has its formal length, so it may end in zeros. */
  evaluate(formula: Formula, operands: readonly (readonly N[])[], truncation?: Truncation): N[];
  /** f · g / 2^(32 · droppedWords), with each coefficient within 1 + 2^−6. Neither factor may be empty. */
  roughProduct(f: readonly N[], g: readonly N[], droppedWords: number): N[];
  /** The value of a formula in decimal. Only the operands change base, and they are shorter than the result. */
  evaluateToDecimal(formula: Formula, operands: readonly (readonly N[])[]): Numerals;
  /** For each request, the value at each of its taps. */
  partialSums(requests: readonly SumRequest<N>[]): N[][];
  /** Vectors of Gaussian integers of up to about this many bits. They are freed with the integers made after them. */
  vectors(bits: number): VectorSpace;
  realParts(vector: GaussianVector): readonly N[];
  /** Exempts all integers made so far from {@link retain}. */
  keepAll(): void;
  /** Frees every integer but these, and returns their new handles. */
  retain(values: readonly N[]): N[];
  /** Runs `work`, and frees every integer that it made but its results. */
  scoped(work: () => readonly N[]): N[];
}

export const product: Formula = (ring, [f, g]) => ring.mul(f, g);
export const square: Formula = (ring, [f]) => ring.mul(f, f);
