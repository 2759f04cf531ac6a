// Gaussian integers side by side, so that one call does the same step for many. They are the centres of complex balls.

/** (re + i · im) / denominator, where |re| + |im| and the positive denominator are integers up to {@link LARGEST_FACTOR}. */
export interface Fraction {
  readonly re: number;
  readonly im: number;
  readonly denominator: number;
}

export const LARGEST_FACTOR = 0x10000000;

/** This many leading bits are read, so that a far smaller number is still seen. */
export const WINDOW_BITS = 420;

/** A measure in doubles is off by less than 2^−45 of itself, and by less than this many of its units. */
export const UNSEEN = 1e-120;

/** The least and the greatest modulus, in units of 2^exponent. The greatest is 0, or from 1/4 to 2^24. */
export interface Moduli {
  readonly exponent: number;
  readonly least: number;
  readonly most: number;
}

/** The numbers in the unit of their {@link Moduli}: the real and the imaginary part of each in turn. */
export interface Leading {
  readonly exponent: number;
  readonly parts: readonly number[];
}

/**
 * Where an operation takes several vectors or lists, they have one length, or length 1 to stand for all. Where it
 * rounds, each part of its result is off by less than 1.
 */
export interface GaussianVector {
  readonly space: VectorSpace;
  readonly length: number;
  /** The products over 2^dropped, a multiple of the space's step. They are exact if nothing is dropped. */
  times(other: GaussianVector, dropped: number): GaussianVector;
  /** The numbers times 2^bits. */
  shifted(bits: number): GaussianVector;
  /** They are exact if the denominators are 1. */
  scaled(factors: readonly Fraction[]): GaussianVector;
  conjugate(): GaussianVector;
  /** The numbers at these indices. Those of `more` follow this vector's own. */
  picked(indices: readonly number[], more?: GaussianVector): GaussianVector;
  moduli(): Moduli;
  leading(): Leading;
}

/** Makes vectors. Only those of one space go together. */
export interface VectorSpace {
  /** A shift by a multiple of this many bits is the cheapest. */
  readonly step: number;
  /** The vector of one integer. */
  of(value: bigint): GaussianVector;
  /** From integers below 2^500 in size: the real and the imaginary part of each number in turn. */
  fromDoubles(parts: readonly number[]): GaussianVector;
  /** The exact sum of the terms times integer weights, whose sizes sum to at most {@link LARGEST_FACTOR}. */
  sum(terms: readonly GaussianVector[], weights: readonly number[]): GaussianVector;
  /** Runs `work`, and frees every vector that it made but its results, which it returns anew. */
  scoped(work: () => readonly GaussianVector[]): readonly GaussianVector[];
}
