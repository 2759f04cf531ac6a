import { CmError, type Control } from "@cm/bigmod";
import { checkLimit, checkpoint } from "@cm/bigmod/internal";
import { type Node, parse, type Source } from "@cm/notation";
import { Budget, literalBits } from "./estimate.js";
import { checkConstant } from "./expression.js";
import { inLowestTerms } from "./fractions.js";
import { toValue, valuesOf, type Written, written } from "./written.js";

/** Whether a list of coefficients starts with the constant (`ascending`) or ends with it. */
export type CoefficientOrder = "ascending" | "descending";

/** A fraction whose numerator may still be text. */
type Entry = readonly [numerator: Written, denominator: bigint];

/** A polynomial over Q in lowest terms, whose long coefficients may still be text. */
export interface WrittenPolynomial {
  readonly numerator: readonly Written[];
  readonly denominator: bigint;
  /** Null if none was written. */
  readonly variable: string | null;
}

/** A number that has been checked against the limits, and is computed on demand. */
type Pending = (control?: Control) => Entry;

const PLAIN_INTEGER = /^-?\d+$/;
/** JavaScript and Python 2 print long integers with a suffix. */
const SUFFIXED_INTEGER = /^(-?\d+)[nL]?$/;
const BITS_PER_REPORT = 300_000;

/** The values of the items of a list in a text. */
export function readItems(source: Source, items: readonly Node[], control?: Control): Entry[] {
  checkLimit("degree", items.length - 1);
  const budget = new Budget();
  const pending = items.map((item) => {
    const digits = SUFFIXED_INTEGER.exec(source.spelling(item))?.[1];
    return digits === undefined ? checkConstant(source, item, budget) : checkDigits(digits, budget);
  });
  return computeAll(pending, source.text.length, control);
}

/** The values of the entries of an array. What is said about them goes to `notices`. */
export function readEntries(entries: readonly unknown[], notices: Set<string>, control?: Control): Entry[] {
  checkLimit("degree", entries.length - 1);
  const budget = new Budget();
  let length = 0;
  const pending = Array.from(entries, (entry, index): Pending => {
    if (typeof entry !== "string") {
      const value = exactInteger(entry, `list's entry ${index + 1}`);
      return () => [value, 1n];
    }
    length += entry.length;
    if (PLAIN_INTEGER.test(entry)) return checkDigits(entry, budget);
    return naming(`list's entry ${index + 1}`, () => {
      const { source, value, definitions } = parse(entry);
      const compute = checkConstant(source, definitions[0] ?? value, budget);
      for (const notice of source.notices) notices.add(notice);
      return compute;
    });
  });
  return computeAll(pending, length, control);
}

function checkDigits(digits: string, budget: Budget): Pending {
  checkLimit("integerBits", literalBits(digits));
  budget.keep(literalBits(digits));
  return () => [written(digits), 1n];
}

function computeAll(pending: readonly Pending[], characters: number, control?: Control): Entry[] {
  const long = characters * Math.log2(10) > BITS_PER_REPORT;
  return pending.map((compute, index) => {
    if (long) checkpoint(control, "reading", index, pending.length);
    return compute(control);
  });
}

/** The polynomial with these coefficients, constant first. */
export function fromEntries(entries: readonly Entry[], control?: Control): WrittenPolynomial {
  const numerator = entries.map(([n]) => n);
  if (entries.some(([, d]) => d !== 1n)) {
    const fractions = valuesOf(numerator, control).map((n, i) => [n, entries[i][1]] as const);
    return { ...inLowestTerms(fractions), variable: null };
  }
  while (numerator.at(-1) === 0n) numerator.pop();
  return { numerator, denominator: 1n, variable: null };
}

/** A bigint or a safe integer, as a bigint. `name` says what it is, for the error. */
export function exactInteger(value: unknown, name: string): bigint {
  if (typeof value === "bigint") return value;
  if (typeof value !== "number") throw new CmError("usage", `The ${name} must be a number or a string.`);
  if (Number.isSafeInteger(value)) return BigInt(value);
  const fault = Number.isInteger(value) ? "is past 2^53, so it may have lost digits" : "is not an integer";
  throw new CmError("syntax", `The ${name}, ${value}, ${fault}. Give its exact value as a string.`);
}

/** Runs a reader, and adds to its syntax errors which of several texts they are about. */
export function naming<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof CmError) || error.code !== "syntax") throw error;
    throw new CmError("syntax", `Cannot read the ${name}. ${error.message}`);
  }
}

/** The order that a notation fixes comes before the caller's. */
export function settleOrder(
  fixed: CoefficientOrder | undefined,
  asked: CoefficientOrder | undefined,
  notices: Set<string>,
): CoefficientOrder | undefined {
  if (fixed && asked && fixed !== asked) {
    notices.add(`The notation itself puts the coefficients in ${fixed} order, so they were read that way.`);
  }
  return fixed ?? asked;
}

/**
 * Puts a list constant first. Without an order, it is turned only if that alone makes it monic, and a
 * notice says so whenever its first entry could be a leading ±1.
 */
export function constantFirst(
  list: Entry[],
  order: CoefficientOrder | undefined,
  notices: Set<string>,
): Entry[] {
  if (order !== undefined) return order === "descending" ? list.reverse() : list;
  const areEqual = ([a, b]: Entry, [c, d]: Entry) => toValue(a) * d === b * toValue(c);
  const isOne = (entry: Entry) => areEqual(entry, [1n, 1n]);
  if (list.length < 2 || !(isOne(list[0]) || areEqual(list[0], [-1n, 1n]))) return list;
  if (list.every((entry, i) => areEqual(entry, list[list.length - 1 - i]))) return list;
  const turned = isOne(list[0]) && !isOne(list[list.length - 1]);
  const choice = turned
    ? "The list is monic only with its leading coefficient first, so it was read that way."
    : "The list was read with its constant first. In the other order, as GP's Vec gives it, it is another polynomial.";
  notices.add(`${choice} The option coefficientOrder (--coefficient-order) settles it.`);
  return turned ? list.reverse() : list;
}
