import { bitLength, CmError, type Integer, LIMITS, mod } from "@cm/bigmod";
import {
  checkLimit,
  checkOptions,
  markConstantFirst,
  toIntegerAtLeast,
  withinEngine,
} from "@cm/bigmod/internal";
import { listNumerals } from "@cm/kernel/internal";
import { fromNumeral, type Written } from "@cm/polyz/internal";
import { checkDiscriminant } from "../forms/discriminant.js";
import { type Classes, classesOf, weberClassesOf } from "./classes.js";
import { Computation, type ComputeOptions } from "./compute.js";
import { checkInvariant, type Invariant } from "./invariants.js";
import { ascendModulo, shorteningFor } from "./residues/ascend-modulo.js";
import { weberInvariant } from "./weber/invariant.js";

/** The options of {@link hilbertClassPolynomial}. */
export interface HilbertOptions extends ComputeOptions {
  /** Reduces each coefficient to the range from 0 to modulus − 1. Any positive integer, with higher limits on D. */
  readonly modulus?: Integer;
}

/** The options of {@link classPolynomial}. */
export interface ClassPolynomialOptions extends HilbertOptions {
  /** `j` unless given. */
  readonly invariant?: Invariant;
}

function checkExists(D: bigint, invariant: Invariant): void {
  // γ₂ = 0 at D = −3 is the one rational cube root of j for a multiple of 3.
  if (invariant === "j" || (invariant === "gamma2" && D === -3n)) return;
  const failures: string[] = [];
  if (D % 3n === 0n) failures.push("D must not be divisible by 3");
  if (invariant === "weber" && mod(D, 8n) !== 1n && mod(D, 32n) !== 20n) {
    failures.push(`D must be 1 modulo 8 or 20 modulo 32, and it is ${mod(D, 8n)} and ${mod(D, 32n)}`);
  }
  if (failures.length === 0) return;
  throw new CmError(
    "domain",
    `The invariant ${invariant} does not exist for D = ${D}: ${failures.join("; ")}.`,
  );
}

/** The polynomial of a g with j = (g²⁴ − 16)³/g²⁴. As −g is one too, the sign is fixed by a convention. */
function weberClassPolynomial(classes: Classes, options: ComputeOptions): bigint[] {
  const W = Computation.weber(classes, options);
  // For odd D the invariant f/√2 is a unit, and g is its reciprocal.
  const P = classes.D % 2 === 0 ? W : W.map((c) => c * W[0]).reverse();
  const isOdd = (i: number) => (classes.classNumber - i) % 2 === 1;
  const flip = isOdd(0) ? P[0] < 0n : (P.findLast((c, i) => isOdd(i) && c !== 0n) ?? 0n) > 0n;
  return flip ? P.map((c, i) => (isOdd(i) ? -c : c)) : P;
}

function overIntegers(classes: Classes, invariant: Invariant, options: ComputeOptions): bigint[] {
  if (invariant === "weber") return weberClassPolynomial(classes, options);
  return Computation.run(classes, options, (computation) =>
    (invariant === "j" ? computation.hilbert() : computation.ascended()).map((c) =>
      computation.z.toBigInt(c),
    ),
  );
}

/** Up to this class number, and with a modulus longer than this many bits for each class, Z is quicker (measured). */
const EXACT_CLASS_NUMBER = 6;
const EXACT_BITS_PER_CLASS = 16;

function moduloInteger(classes: Classes, invariant: Invariant, modulus: bigint, options: ComputeOptions) {
  const { D, classNumber } = classes;
  const bits = bitLength(modulus);
  const fitsOverZ =
    classNumber <= LIMITS.classPolynomialDegree.max && -D <= LIMITS.classPolynomialDiscriminant.max;
  const isLong =
    fitsOverZ &&
    bits > Math.min(EXACT_BITS_PER_CLASS * classNumber, LIMITS.classResidueBits.max / classNumber);
  if (invariant === "weber" || classNumber <= EXACT_CLASS_NUMBER || isLong)
    return overIntegers(classes, invariant, options).map((c) => mod(c, modulus));
  checkLimit("classResidueBits", classNumber * bits);
  const W = Computation.weber(classes, options, shorteningFor(D, modulus));
  return ascendModulo(W, D, invariant, modulus, options);
}

/**
 * The minimal polynomial of a class invariant of discriminant D, constant first. It has degree h(D).
 *
 * `gamma2` exists when 3 does not divide D, and for D = −3. `weber` exists when, besides, D is 1 modulo 8 or
 * 20 modulo 32; of the polynomials of g and −g, the one returned has a positive constant term if h is odd,
 * and otherwise its first non-zero coefficient of x^(h−1), x^(h−3), … negative.
 *
 * @throws `domain` if D is not a negative discriminant, or the invariant does not exist for it; `limit` if
 * |D| or the class number is too large.
 * @example
 * classPolynomial(-23, { invariant: "gamma2" }); // [23375n, 650n, 155n, 1n]
 */
export function classPolynomial(D: Integer, options: ClassPolynomialOptions = {}): bigint[] {
  checkOptions(options);
  const discriminant = checkDiscriminant(D);
  const invariant = checkInvariant(options.invariant);
  const modulus =
    options.modulus === undefined ? undefined : toIntegerAtLeast(options.modulus, 1n, "modulus");
  const classes = (invariant === "weber" || modulus !== undefined ? weberClassesOf : classesOf)(discriminant);
  checkExists(discriminant, invariant);
  const coefficients = withinEngine(() =>
    modulus === undefined
      ? overIntegers(classes, invariant, options)
      : moduloInteger(classes, invariant, modulus, options),
  );
  return markConstantFirst(coefficients);
}

/**
 * The Hilbert class polynomial H_D, constant first, for any negative discriminant, fundamental or not.
 * The result is exact: no rounding is done without a proven bound on the error.
 *
 * @throws `domain` if D is not a negative discriminant; `limit` if |D| or the class number is too large.
 * @example
 * hilbertClassPolynomial(-15); // [-121287375n, 191025n, 1n]
 */
export function hilbertClassPolynomial(D: Integer, options: HilbertOptions = {}): bigint[] {
  checkOptions(options);
  if ("invariant" in options && checkInvariant(options.invariant) !== "j") {
    throw new CmError("usage", "For an invariant other than j, call classPolynomial.");
  }
  return classPolynomial(D, options);
}

/** {@link classPolynomial} over Z, for printing: the long coefficients are in decimal. */
export function writtenClassPolynomial(
  D: bigint,
  invariant: "j" | "gamma2",
  options: ComputeOptions = {},
): Written[] {
  const classes = classesOf(checkDiscriminant(D));
  checkExists(D, invariant);
  const write = <N>(computation: Computation<N>) => {
    const numeral =
      invariant === "j" ? computation.hilbertInDecimal() : computation.z.toDecimal(computation.ascended());
    return listNumerals(numeral, classes.classNumber + 1).map(fromNumeral);
  };
  return withinEngine(() => Computation.run(classes, options, write));
}

/** The highest exponent at which H, of degree h(D), differs from H_D; null if they are equal. */
export function differenceFromHilbert(
  H: readonly Written[],
  D: bigint,
  options: ComputeOptions = {},
): number | null {
  const exponent = Computation.run(classesOf(D), options, (computation) => computation.difference(H));
  return exponent < 0 ? null : exponent;
}

/**
 * The small polynomial from which H_D is computed. For each root g, u = scale · g^power gives
 * j = (u − 16)³/u for even D and j = (256 − u)³/u² for odd D. Its degree is 3h when D is 5 modulo 8.
 */
export function weberPolynomial(D: bigint, options: ComputeOptions = {}) {
  const classes = weberClassesOf(D);
  const { name, exponent, rootsOfTwo } = weberInvariant(classes.D);
  return {
    coefficients: Computation.weber(classes, options),
    scale: (name === "f" ? 1n : -1n) << BigInt((12 * rootsOfTwo) / exponent),
    power: 24 / exponent,
  };
}
