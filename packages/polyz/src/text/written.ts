// Changing the base of long integers takes longer than most answers do. So a long coefficient stays in decimal until
// its value is needed: its leading digits, its residues and its equality with another can all be had from the text.

import type { Control } from "@cm/bigmod";
import { checkpoint } from "@cm/bigmod/internal";
import { Numeral, parseNumerals, withKernelArithmetic } from "@cm/kernel/internal";

/** Only an integer of more than 40 digits may be a numeral. */
export type Written = bigint | Numeral;

const SHORT_DIGITS = 40;
const DIGITS_PER_REPORT = 100_000;

/** The integer that digits stand for: decimal with an optional minus sign, or hexadecimal after 0x. */
export function written(digits: string): Written {
  const isPlain = digits.length > SHORT_DIGITS + 1 && digits[digits[0] === "-" ? 1 : 0] !== "0";
  return isPlain ? Numeral.of(digits) : BigInt(digits);
}

/** A numeral stays one only if it is long. */
export function fromNumeral(c: Numeral): Written {
  return c.digits.length > SHORT_DIGITS ? c : c.toBigInt();
}

export function toValue(c: Written): bigint {
  return typeof c === "bigint" ? c : c.toBigInt();
}

export function negateWritten(c: Written): Written {
  return typeof c === "bigint" ? -c : new Numeral(!c.isNegative, c.digits);
}

/** How many digits are still to be converted. */
export function textLength(f: readonly Written[]): number {
  return f.reduce<number>((length, c) => (typeof c === "bigint" ? length : length + c.digits.length), 0);
}

/** The values of the integers. */
export function valuesOf(f: readonly Written[], control?: Control): bigint[] {
  if (textLength(f) <= DIGITS_PER_REPORT) return f.map(toValue);
  return parseNumerals(f, () => checkpoint(control, "reading", 0, f.length)).map((c, index) => {
    checkpoint(control, "reading", index, f.length);
    return toValue(c);
  });
}

/** Fewer digits than this are converted sooner than the kernel is loaded. */
const REDUCED_DIGITS = 65_536;

/** Each integer's remainder, as `%` gives it, by a positive safe integer. */
export function remaindersOf(f: readonly Written[], modulus: number): number[] {
  const m = BigInt(modulus);
  if (textLength(f) < REDUCED_DIGITS) return f.map((c) => Number(toValue(c) % m));
  const numerals = f.filter((c) => typeof c !== "bigint");
  const remainders = withKernelArithmetic((z) => z.remaindersOf(numerals, modulus));
  let next = 0;
  return f.map((c) => (typeof c === "bigint" ? Number(c % m) : remainders[next++]));
}
