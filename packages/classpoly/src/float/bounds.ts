// Error bounds are kept in doubles. Math.log, Math.pow and their kin promise no accuracy, so these
// functions use only +, −, × and /, each of which is off by at most 2^−53 of its result.

/** Multiplying by this makes up for thousands of roundings. */
export const ROUND_UP = 1 + 1 / 0x10000000000;

/** Adding this makes up for a few roundings in a logarithm below {@link LOG_RANGE}. */
export const LOG_SLACK = 1 / 0x100000;

/** Each rounding of a logarithm below this is at most a sixteenth of the slack. */
export const LOG_RANGE = 0x40000000;

const EXPONENT_RANGE = 1000;
let powersOfTwo: Float64Array | undefined;

function tabulate(): Float64Array {
  const table = new Float64Array(2 * EXPONENT_RANGE + 1).fill(1);
  for (let n = 1; n <= EXPONENT_RANGE; n++) {
    table[EXPONENT_RANGE + n] = 2 * table[EXPONENT_RANGE + n - 1];
    table[EXPONENT_RANGE - n] = table[EXPONENT_RANGE - n + 1] / 2;
  }
  return table;
}

/** At least 2^x, up to one rounding; exact at integers up to 1000 in size. */
export function exp2Above(x: number): number {
  if (x < -EXPONENT_RANGE) return exp2Above(-EXPONENT_RANGE);
  if (!(x < EXPONENT_RANGE)) return Number.POSITIVE_INFINITY;
  powersOfTwo ??= tabulate();
  const whole = Math.floor(x);
  // Between two integers, the chord lies above the curve.
  return powersOfTwo[EXPONENT_RANGE + whole] * (1 + (x - whole));
}

/** The binary logarithm of a positive, finite x, off by less than 2^−48 plus one rounding. */
export function log2(x: number): number {
  let exponent = 0;
  let m = x;
  for (; m > 0x10000; m /= 0x10000) exponent += 16;
  for (; m < 1 / 0x10000; m *= 0x10000) exponent -= 16;
  for (; m > 1.5; m /= 2) exponent++;
  for (; m < 0.75; m *= 2) exponent--;
  // ln m = 2 (s + s³/3 + s⁵/5 + …) with |s| ≤ 1/5, so twelve terms leave less than 2^−60.
  const s = (m - 1) / (m + 1);
  let sum = 0;
  for (let k = 23; k > 0; k -= 2) sum = sum * s * s + 1 / k;
  return exponent + 2 * s * sum * Math.LOG2E;
}

/** At least log₂ x, for x > 0; Infinity for anything that is not finite. */
export function log2Above(x: number): number {
  return x < Number.POSITIVE_INFINITY ? log2(x) + LOG_SLACK : Number.POSITIVE_INFINITY;
}

/** At least log₂(2^x + 2^y). */
export function log2OfSum(x: number, y: number): number {
  return Math.max(x, y) + Math.min(1, Math.LOG2E * exp2Above(-Math.abs(x - y))) + LOG_SLACK;
}
