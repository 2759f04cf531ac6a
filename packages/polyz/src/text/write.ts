import { abs, CmError, gcd, type Integer } from "@cm/bigmod";
import { checkOptions, toIntegerAtLeast, toIntegers } from "@cm/bigmod/internal";
import { writeNumerals } from "@cm/kernel/internal";
import { isGreek } from "@cm/notation/internal";
import type { ParsedPolynomial } from "../rational.js";
import { toValue, type Written } from "./written.js";

/** The notations that polynomials are written in. */
export const FORMATS = ["gp", "sage", "magma", "latex", "json"] as const;

/** One of the {@link FORMATS}. */
export type Format = (typeof FORMATS)[number];

/** The options of {@link formatPolynomial}. */
export interface FormatOptions {
  /** `gp` by default. Sage and Magma get a declaration of the ring, so that the text can be pasted. */
  readonly format?: Format;
  /** By default that of a parsed polynomial, or else `x`. */
  readonly variable?: string;
}

/** The options of {@link formatBivariate}. */
export interface BivariateFormatOptions {
  readonly format?: Format;
  /** `x` and `y` by default. */
  readonly variables?: readonly [string, string];
}

type Coefficients = readonly Written[];
/** A summand: its sign, and the pieces of its absolute value. */
type Term = readonly [negative: boolean, pieces: Iterable<string>];

/** Python compiles a sum by recursion, and by default gives up near 1000 terms, so Sage gets a list. */
const LONGEST_SAGE_SUM = 500;
/** Python refuses a decimal literal of over 4300 digits, so from here on Sage gets hexadecimal. */
const SAGE_DECIMAL_BITS = 14_284n;
const VARIABLE = /^[a-zA-Z][a-zA-Z\d]{0,19}(?:_\w{1,20})?$/;
/** The longest string that V8 can hold. */
const MAX_STRING_LENGTH = 2 ** 29 - 24;

/**
 * Writes a polynomial, given constant first or as `parsePolynomial` returns it. That reads every format back.
 *
 * @throws {@link CmError} `usage` for a wrong argument; `limit` if the text is too long for one string,
 * where {@link polynomialChunks} still works.
 * @example
 * ```js
 * formatPolynomial([-1n, 0n, 2n], { format: "latex" }); // "2 x^{2} - 1"
 * formatPolynomial(parsePolynomial("(t + 1)^2/2")); // "1/2*t^2 + t + 1/2"
 * ```
 */
export function formatPolynomial(
  coefficients: readonly Integer[] | ParsedPolynomial,
  options?: FormatOptions,
): string {
  return join(polynomialChunks(coefficients, options));
}

/**
 * The text of {@link formatPolynomial} in pieces, none longer than one term.
 *
 * @throws {@link CmError} `usage` for a wrong argument.
 * @example
 * ```js
 * for (const chunk of polynomialChunks([3375n, 1n])) process.stdout.write(chunk);
 * ```
 */
export function polynomialChunks(
  coefficients: readonly Integer[] | ParsedPolynomial,
  options?: FormatOptions,
): Iterable<string> {
  checkOptions(options);
  const parsed = isParsed(coefficients) ? coefficients : null;
  const numerator = toIntegers(parsed?.numerator ?? coefficients, "the coefficients");
  const denominator = toIntegerAtLeast(parsed?.denominator ?? 1n, 1n, "the denominator");
  // Some names that are read, such as Magma's $.1, cannot be declared in the other systems.
  const own = VARIABLE.exec(parsed?.variable ?? "")?.[0] ?? "x";
  const { format = "gp", variable = own } = options ?? {};
  checkNames(format, [variable]);
  return writtenChunks(numerator, format, variable, denominator);
}

/** {@link polynomialChunks} for checked arguments, where a long coefficient may be in decimal already. */
export function writtenChunks(
  coefficients: Coefficients,
  format: Format = "gp",
  variable = "x",
  denominator = 1n,
): Iterable<string> {
  const numerator = format === "sage" || denominator !== 1n ? coefficients : writeNumerals(coefficients);
  if (format === "json") return concat('{"coefficients":', list(numerator, format, denominator), "}");
  const asList = format === "sage" && numerator.length > LONGEST_SAGE_SUM;
  const body = asList
    ? concat(`${unusedName("R", [variable])}(`, list(numerator, format, denominator), ")")
    : sum(terms(numerator, format, variable, "", denominator));
  return declared(body, format, [variable], denominator !== 1n);
}

const isParsed = (value: unknown): value is ParsedPolynomial =>
  typeof value === "object" && value !== null && "numerator" in value;

/**
 * Writes a polynomial in two variables, where `coefficients[i][k]` belongs to x^i·y^k.
 *
 * @throws {@link CmError} `usage` for a wrong argument; `limit` if the text is too long for one string,
 * where {@link bivariateChunks} still works.
 * @example
 * ```js
 * formatBivariate([[0n, 3n], [-1n, 1n]]); // "(y - 1)*x + 3*y"
 * ```
 */
export function formatBivariate(
  coefficients: readonly (readonly Integer[])[],
  options?: BivariateFormatOptions,
): string {
  return join(bivariateChunks(coefficients, options));
}

/**
 * The text of {@link formatBivariate} in pieces, none longer than one term.
 *
 * @throws {@link CmError} `usage` for a wrong argument.
 * @example
 * ```js
 * [...bivariateChunks([[0n, 1n], [1n]])].join(""); // "x + y"
 * ```
 */
export function bivariateChunks(
  coefficients: readonly (readonly Integer[])[],
  options?: BivariateFormatOptions,
): Iterable<string> {
  checkOptions(options);
  const { format = "gp", variables = ["x", "y"] } = options ?? {};
  if (!Array.isArray(variables) || variables.length !== 2 || variables[0] === variables[1]) {
    throw new CmError("usage", "The variables must be two different names.");
  }
  checkNames(format, variables);
  if (!Array.isArray(coefficients)) throw new CmError("usage", "Expected an array of rows of coefficients.");
  const rows = Array.from(coefficients, (row) => toIntegers(row, "a row of coefficients"));
  if (format !== "json") return declared(sum(rowTerms(rows, format, variables)), format, variables);
  return concat(
    '{"coefficients":[',
    ...rows.map((row, i) => concat(i > 0 ? "," : "", list(row, format))),
    "]}",
  );
}

function checkNames(format: Format, variables: readonly unknown[]): void {
  if (!FORMATS.includes(format))
    throw new CmError("usage", `The format must be one of ${FORMATS.join(", ")}.`);
  if (!variables.every((name) => typeof name === "string" && VARIABLE.test(name))) {
    throw new CmError("usage", 'A variable must be a short name that starts with a letter, such as "x".');
  }
}

function join(chunks: Iterable<string>): string {
  let text = "";
  for (const chunk of chunks) {
    if (text.length + chunk.length > MAX_STRING_LENGTH) {
      throw new CmError("limit", "The text is too long for one string. Write it in chunks.");
    }
    text += chunk;
  }
  return text;
}

function* concat(...parts: Iterable<string>[]): Iterable<string> {
  for (const part of parts) {
    if (typeof part === "string") yield part;
    else yield* part;
  }
}

function numeral(n: bigint, format: Format): string {
  return format === "sage" && n >> SAGE_DECIMAL_BITS !== 0n ? `0x${n.toString(16)}` : `${n}`;
}

const isNegative = (c: Written) => (typeof c === "bigint" ? c < 0n : c.isNegative);

/** The absolute value of c/denominator, in lowest terms. */
function magnitude(written: Written, denominator: bigint, format: Format): string {
  if (typeof written !== "bigint" && denominator === 1n && format !== "sage") return written.digits;
  const c = toValue(written);
  if (denominator === 1n) return numeral(abs(c), format);
  const common = gcd(c, denominator);
  const [top, bottom] = [abs(c), denominator].map((n) => numeral(n / common, format));
  if (bottom === "1") return top;
  return format === "latex" ? `\\frac{${top}}{${bottom}}` : `${top}/${bottom}`;
}

function* list(coefficients: Coefficients, format: Format, denominator = 1n): Iterable<string> {
  const mark = format === "json" ? '"' : "";
  yield "[";
  for (const [i, c] of coefficients.entries()) {
    yield `${i > 0 ? "," : ""}${mark}${isNegative(c) ? "-" : ""}${magnitude(c, denominator, format)}${mark}`;
  }
  yield "]";
}

function unusedName(name: string, variables: readonly string[]): string {
  return variables.includes(name) ? unusedName(`${name}0`, variables) : name;
}

function declared(
  body: Iterable<string>,
  format: Format,
  variables: readonly string[],
  rational = false,
): Iterable<string> {
  const [ring, name] = [unusedName("R", variables), unusedName("f", variables)];
  if (format === "sage")
    return concat(`${ring}.<${variables}> = ${rational ? "QQ" : "ZZ"}[]\n${name} = `, body);
  if (format !== "magma") return body;
  const rank = variables.length > 1 ? `, ${variables.length}` : "";
  return concat(
    `${ring}<${variables}> := PolynomialRing(${rational ? "Rationals" : "Integers"}()${rank});\n${name} := `,
    body,
    ";",
  );
}

function power(variable: string, exponent: number, format: Format): string {
  if (exponent === 0) return "";
  if (format !== "latex") return exponent === 1 ? variable : `${variable}^${exponent}`;
  const letter = isGreek(variable) ? `\\${variable}` : variable.replace(/_(\w+)/, "_{$1}");
  return exponent === 1 ? letter : `${letter}^{${exponent}}`;
}

function product(format: Format, ...factors: string[]): string {
  return factors.filter((factor) => factor !== "").join(format === "latex" ? " " : "*");
}

/** The non-zero terms, highest first, each times `cofactor`. */
function* terms(
  coefficients: Coefficients,
  format: Format,
  variable: string,
  cofactor: string,
  denominator = 1n,
): Iterable<Term> {
  for (let k = coefficients.length - 1; k >= 0; k--) {
    const c = coefficients[k];
    if (c === 0n) continue;
    const digits = c === denominator || c === -denominator ? "" : magnitude(c, denominator, format);
    yield [isNegative(c), [product(format, digits, cofactor, power(variable, k, format)) || "1"]];
  }
}

/** One term for each power of x, which keeps every sum short enough for the parsers of other systems. */
function* rowTerms(rows: readonly Coefficients[], format: Format, [x, y]: readonly string[]): Iterable<Term> {
  for (let i = rows.length - 1; i >= 0; i--) {
    const cofactor = power(x, i, format);
    if (i === 0 || rows[i].filter((c) => c !== 0n).length < 2) yield* terms(rows[i], format, y, cofactor);
    else yield [false, concat("(", sum(terms(rows[i], format, y, "")), product(format, ")", cofactor))];
  }
}

function* sum(summands: Iterable<Term>): Iterable<string> {
  let first = true;
  for (const [negative, pieces] of summands) {
    if (!first) yield negative ? " - " : " + ";
    else if (negative) yield "-";
    yield* pieces;
    first = false;
  }
  if (first) yield "0";
}
