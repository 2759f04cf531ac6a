import { CmError, type Control } from "@cm/bigmod";
import type { PolynomialInput, ReadOptions } from "@cm/polyz";
import {
  negateWritten,
  readAsWritten,
  remaindersOf,
  toValue,
  valuesOf,
  type Written,
} from "@cm/polyz/internal";

/** A polynomial that has roots, as the methods take it. Its long coefficients may still be text. */
export interface MonicInput {
  /** The polynomial as it was read, cleared of denominators. */
  readonly numerator: readonly Written[];
  /** The polynomial over its leading coefficient, or null if that is not in Z[x]. */
  readonly monic: readonly Written[] | null;
  readonly degree: number;
  readonly rescaled: boolean;
  readonly notices: readonly string[];
}

/** f/d, or null if that is not integral. Text is converted only when there is something to divide. */
function quotient(f: readonly Written[], d: bigint, control: Control): readonly Written[] | null {
  if (d === 1n) return f;
  if (d === -1n) return f.map(negateWritten);
  const size = Math.abs(Number(d));
  const hasRemainder = Number.isSafeInteger(size)
    ? remaindersOf(f, size).some((r) => r !== 0)
    : f.slice(-2).some((c) => toValue(c) % d !== 0n);
  if (hasRemainder) return null;
  const values = valuesOf(f, control);
  return values.every((c) => c % d === 0n) ? values.map((c) => c / d) : null;
}

/** @throws `domain` for zero and other constants, and whatever reading throws. */
export function readMonic(input: PolynomialInput, options: ReadOptions = {}): MonicInput {
  const { numerator, denominator, notices } = readAsWritten(input, options);
  const degree = numerator.length - 1;
  if (degree < 0) throw new CmError("domain", "The polynomial is zero. Give one of degree at least 1.");
  if (degree === 0) {
    throw new CmError(
      "domain",
      "The polynomial is a constant, which has no roots. To test a number c, give x - c.",
    );
  }
  const leading = toValue(numerator[degree]);
  const monic = quotient(numerator, leading, options);
  return { numerator, monic, degree, rescaled: leading !== denominator, notices };
}
