import { matchAt, quote, type Source, skipPattern } from "../text/source.js";

/** A number as written, not yet converted: `digits` (decimal, or hexadecimal after 0x) over 10^`places`. */
export interface Numeral {
  readonly digits: string;
  readonly places: number;
  readonly end: number;
}

/** Which of the separators that could also part the items of a list may stand between thousands. */
export type DigitGroups = "none" | "spaces" | "all";

/** V8 matches a long run of digits three times sooner if it takes many in each turn. */
const DIGITS = new RegExp(`(?:${"\\d".repeat(16)})*\\d*`, "y");
const HEXADECIMAL = /0[xX][\da-fA-F]+(?:_[\da-fA-F]+){0,5000}/y;
/** A hexadecimal number in words of 32 bits, as the standards of cryptography print it. */
const HEXADECIMAL_WORDS = /0x ?[\da-f]{1,8}(?:\s+[\da-f]{8}){2,1000}(?!\w)/iy;
/** Bytes with colons between them, as OpenSSL prints them, on one line or several. */
export const COLON_BYTES =
  /[\da-f]{2}:(?:[ \t]*\r?\n[ \t]*)?[\da-f]{2}(?::\s{0,80}[\da-f]{2}){0,5000}(?!\w|:\w)/iy;
/** OpenSSL follows a short number with the same in hexadecimal. */
const SAME_IN_HEXADECIMAL = / \((0x[\da-f]{1,16})\)/y;
/** Groups of three digits after separators that never part the items of a list. */
const GROUPS = /(?:(?:[_'’\xa0\u2007\u2009\u202f]|\\,|\{,\})\d{3}(?!\d)){1,5000}|(?:\.\d{3}(?!\d)){2,5000}/y;
const LOOSE_GROUPS = /(?:,\d{3}(?!\d)){1,5000}|(?: \d{3}(?!\d|\^[({]\d{1,9}\/)){1,5000}/y;
const SPACED_GROUPS = /(?: \d{3}(?!\d|\^[({]\d{1,9}\/)){1,5000}/y;
const QUOTED_GROUPS = /(?<="[-−]?\d{1,3})(?:,\d{3}){1,5000}(?=")/y;
const DECIMAL_TAIL = /(?:\.(\d+)|\.(?=[eE][-+]?\d))?(?: ?E([-+]?\d+)|e([-+]?\d+))?/y;
const TIMES_POWER_OF_TEN = /\s{0,4}(?:\*\^|(?:[*×·⋅]|\\times|\\cdot)\s{0,4}10(?!\d))/y;
/** A double keeps 15 digits for certain, and 17 are enough to name it. */
const SURE_DIGITS = 15;
const DOUBLE_DIGITS = 17;

/** Where the digits that start at `start` end. */
export function skipDigits(text: string, start: number): number {
  return skipPattern(DIGITS, text, start);
}

/** Reads the bytes with colons that start at `start`. A few decimal pairs are more likely a time or a point. */
export function scanColonBytes(source: Source, text: string, start: number): Numeral | null {
  const written = text[start + 2] === ":" ? matchAt(COLON_BYTES, text, start)?.[0] : undefined;
  if (written === undefined || /^(?!00)\d\d(?::\d\d){1,2}$/.test(written)) return null;
  if (text[start + written.length] === ":")
    throw source.error(
      start + written.length,
      "A byte should follow this colon",
      "The text may have been cut off.",
    );
  if (!/[a-f]/i.test(written))
    source.notices.add("Digits with colons between them were read as hexadecimal.");
  return { digits: `0x${written.replace(/[\s:]/g, "")}`, places: 0, end: start + written.length };
}

/** Reads the number that starts at `start`. */
export function scanNumeral(source: Source, text: string, start: number, loose: DigitGroups): Numeral {
  const hexadecimal = matchAt(HEXADECIMAL_WORDS, text, start) ?? matchAt(HEXADECIMAL, text, start);
  if (hexadecimal) {
    const digits = `0x${hexadecimal[0].slice(2).replace(/[\s_]/g, "")}`;
    return { digits, places: 0, end: start + hexadecimal[0].length };
  }
  let end = skipDigits(text, start);
  let digits = text.slice(start, end);
  if (digits.length > 0 && digits.length <= 3 && digits[0] !== "0") {
    const groups = matchAt(GROUPS, text, end) ??
      matchAt(QUOTED_GROUPS, text, end) ??
      (loose === "none" ? null : matchAt(loose === "all" ? LOOSE_GROUPS : SPACED_GROUPS, text, end)) ?? [""];
    if (/^[,. ]/.test(groups[0])) source.notices.add("Digits in groups of three were read as one number.");
    digits += groups[0].replace(/\D/g, "");
    end += groups[0].length;
  }
  const repeated = digits.length <= 20 ? matchAt(SAME_IN_HEXADECIMAL, text, end) : null;
  if (repeated && BigInt(repeated[1]) === BigInt(digits))
    return { digits, places: 0, end: end + repeated[0].length };
  const tail = matchAt(DECIMAL_TAIL, text, end);
  if (!tail?.[0]) return { digits, places: 0, end };
  return readDecimal(source, text, start, digits, tail);
}

/** Accepts a decimal only where nothing suggests that a program has rounded it. */
function readDecimal(
  source: Source,
  text: string,
  start: number,
  whole: string,
  tail: RegExpExecArray,
): Numeral {
  const end = tail.index + tail[0].length;
  const written = quote(text.slice(start, end));
  const fraction = tail[1] ?? "";
  const exponent = tail[2] ?? tail[3];
  const rounded = (verb: string) =>
    source.error(
      start,
      `The decimal ${written} ${verb} lost digits to rounding`,
      "Give every digit, or an exact expression such as 10^9 or 1/3.",
    );
  if (exponent === undefined && fraction.length === 3 && /^[1-9]\d{0,2}$/.test(whole)) {
    throw source.error(
      start,
      `The point in ${written} may be a decimal point or a thousands separator`,
      "Write the number without it.",
    );
  }

  const all = whole + fraction;
  const point = whole.length + Number(exponent ?? 0);
  if (point > all.length) throw rounded("has");
  const significant = lengthWithoutFinalZeros(all);
  if (significant <= point) {
    const digits = all.slice(0, point) || "0";
    if (mayBeRoundedDouble(digits, significant)) throw rounded("may have");
    if (tail[0].startsWith("e-"))
      source.notices.add(`The "e" in ${written} was read as a power of ten, not a name.`);
    return { digits, places: 0, end };
  }

  // Halves, quarters and the like are exact in decimal; 0.33 is more likely a rounded third.
  const places = significant - point;
  const digits = all.slice(0, significant);
  const scaled = exponent !== undefined || skipPattern(TIMES_POWER_OF_TEN, text, end) > end;
  if (scaled || significant > SURE_DIGITS || Number(digits) % 5 ** places !== 0) throw rounded("may have");
  source.notices.add("A decimal fraction was read as an exact number.");
  return { digits, places, end };
}

function lengthWithoutFinalZeros(digits: string): number {
  let length = digits.length;
  while (length > 0 && digits[length - 1] === "0") length--;
  return length;
}

/** Past 2^53, a printed double shows either its exact binary value or at most 17 digits and then zeros. */
function mayBeRoundedDouble(digits: string, significant: number): boolean {
  const value = Number(digits);
  if (Number.isSafeInteger(value)) return false;
  return significant <= DOUBLE_DIGITS || (Number.isFinite(value) && BigInt(value) === BigInt(digits));
}
