import { LIMITS } from "@cm/bigmod";
import { skipDigits } from "@cm/notation/internal";
import type { RationalPolynomial } from "../rational.js";
import { fromEntries, type WrittenPolynomial } from "./coefficients.js";
import { negateWritten, toValue, valuesOf, type Written, written } from "./written.js";

/** Past this length, fractions need the general reader, which checks their sizes before it computes. */
const SHORT_LENGTH = 20_000;
/** Integers up to this length are within the limits of every engine, and so is any input that is made of them. */
const MAX_DIGITS = 300_000;
const MAX_EXACT_DIGITS = 9;
const [SPACE, STAR, PLUS, MINUS, SLASH, CARET] = [32, 42, 43, 45, 47, 94];

const codeAt = (text: string, at: number) => (at < text.length ? text.charCodeAt(at) : 0);
const isLetter = (code: number) => (code | 32) >= 97 && (code | 32) <= 122;

function endOfDigits(text: string, start: number): number {
  let at = start;
  for (let code = codeAt(text, at); code >= 48 && code <= 57; code = codeAt(text, at)) {
    // A pattern is slower to start than this loop, but quicker over a long number.
    if (++at - start > 2 * MAX_EXACT_DIGITS) return skipDigits(text, at);
  }
  return at;
}

function smallValue(text: string, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = 10 * value + text.charCodeAt(at) - 48;
  return value;
}

function bigValue(text: string, start: number, end: number): Written {
  return end - start > MAX_EXACT_DIGITS
    ? written(text.slice(start, end))
    : BigInt(smallValue(text, start, end));
}

/**
 * The fast path for what programs write most, such as `3/2*w^2 - w + 5`: a sum, on one line, of
 * multiples of different powers of one letter. Any other text gives null, and is left to the general reader.
 */
export function readWrittenSum(text: string): WrittenPolynomial | null {
  if (text.length > LIMITS.inputBytes.max) return null;
  const numerators: Written[] = [];
  let denominators: bigint[] | null = null;
  let variable: string | null = null;
  let negative = codeAt(text, 0) === MINUS;
  let at = negative ? 1 : 0;
  for (;;) {
    const start = at;
    at = endOfDigits(text, start);
    if (at - start > MAX_DIGITS) return null;
    const numerator = at > start ? bigValue(text, start, at) : 1n;
    let denominator = 1n;
    if (at > start && codeAt(text, at) === SLASH) {
      if (text.length > SHORT_LENGTH) return null;
      const end = endOfDigits(text, at + 1);
      denominator = toValue(bigValue(text, at + 1, end));
      if (denominator === 0n) return null;
      at = end;
    }

    let exponent = 0;
    if (at === start || codeAt(text, at) === STAR) {
      if (at > start) at++;
      if (!isLetter(codeAt(text, at)) || (variable !== null && text[at] !== variable)) return null;
      variable = text[at++];
      exponent = 1;
      if (codeAt(text, at) === CARET) {
        const end = endOfDigits(text, at + 1);
        exponent = smallValue(text, at + 1, end);
        if (end === at + 1 || exponent > LIMITS.degree.max) return null;
        at = end;
      }
    }
    if (numerator !== 0n) {
      while (numerators.length <= exponent) numerators.push(0n);
      if (numerators[exponent] !== 0n) return null;
      numerators[exponent] = negative ? negateWritten(numerator) : numerator;
      if (denominator !== 1n) {
        denominators ??= [];
        denominators[exponent] = denominator;
      }
    }
    if (at === text.length || (at === text.length - 1 && text[at] === "\n")) break;

    // "5 -3" may be a list, so a sign has a space on both sides or on neither.
    const spaced = codeAt(text, at) === SPACE;
    const sign = codeAt(text, spaced ? at + 1 : at);
    if ((sign !== PLUS && sign !== MINUS) || (spaced && codeAt(text, at + 2) !== SPACE)) return null;
    negative = sign === MINUS;
    at += spaced ? 3 : 1;
  }
  if (denominators === null) return { numerator: numerators, denominator: 1n, variable };
  return { ...fromEntries(numerators.map((n, k) => [n, denominators[k] ?? 1n])), variable };
}

/** {@link readWrittenSum} for a short text, with the values of its coefficients. */
export function readPlainSum(text: string): (RationalPolynomial & { variable: string | null }) | null {
  const sum = text.length > SHORT_LENGTH ? null : readWrittenSum(text);
  return sum && { numerator: valuesOf(sum.numerator), denominator: sum.denominator, variable: sum.variable };
}
