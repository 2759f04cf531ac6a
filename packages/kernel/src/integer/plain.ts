import { fitsBigInt } from "../bigint-limit.js";
import { heightBits, magnitudeBits, trailingZeros } from "../bits.js";
import { type FormulaRing, type IntegerArithmetic, product, type SumRequest } from "./arithmetic.js";
import { Numeral } from "./numeral.js";
import { type PlainVector, plainVectors } from "./vector/plain-vectors.js";

type Coefficients = readonly bigint[];

/** Below this many coefficients in the shorter factor, packing costs more than it saves (measured). */
const KRONECKER_LENGTH = 12;
/** Longer products are split even where the engine would allow them, to bound the memory that they take. */
const MAX_PACKED_BITS = 2 ** 28;

export function multiplySchoolbook(f: Coefficients, g: Coefficients): bigint[] {
  const result = new Array<bigint>(f.length + g.length - 1).fill(0n);
  for (let i = 0; i < f.length; i++) {
    if (f[i] === 0n) continue;
    for (let k = 0; k < g.length; k++) result[i + k] += f[i] * g[k];
  }
  return result;
}

function pack(f: Coefficients, from: number, to: number, width: number): bigint {
  if (to - from === 1) return f[from];
  const middle = (from + to) >> 1;
  return pack(f, from, middle, width) + (pack(f, middle, to, width) << BigInt((middle - from) * width));
}

function unpack(packed: bigint, count: number, width: number, into: bigint[]): bigint[] {
  if (count === 1) {
    into.push(packed);
    return into;
  }
  const half = count >> 1;
  const low = BigInt.asIntN(half * width, packed);
  unpack(low, half, width, into);
  return unpack((packed >> BigInt(half * width)) + (low < 0n ? 1n : 0n), count - half, width, into);
}

function addShifted(f: Coefficients, g: Coefficients, offset: number): bigint[] {
  const length = Math.max(f.length, g.length + offset);
  return Array.from({ length }, (_, i) => (f[i] ?? 0n) + (i < offset ? 0n : (g[i - offset] ?? 0n)));
}

/** The product of two non-empty polynomials, on bigints alone. */
export function multiplyPlain(f: Coefficients, g: Coefficients): bigint[] {
  const [short, long] = f.length <= g.length ? [f, g] : [g, f];
  if (short.length < KRONECKER_LENGTH) return multiplySchoolbook(f, g);
  const length = f.length + g.length - 1;
  const width = heightBits(f) + heightBits(g) + 34 - Math.clz32(short.length);
  if (length * width > MAX_PACKED_BITS || !fitsBigInt(length * width)) {
    const half = long.length >> 1;
    return addShifted(
      multiplyPlain(long.slice(0, half), short),
      multiplyPlain(long.slice(half), short),
      half,
    );
  }
  const packed = pack(f, 0, f.length, width);
  return unpack(packed * (f === g ? packed : pack(g, 0, g.length, width)), length, width, []);
}

const plainRing: FormulaRing<Coefficients> = {
  mul: multiplyPlain,
  add: (f, g) => addShifted(f, g, 0),
  sub: (f, g) => addShifted(f, plainRing.scale(g, -1), 0),
  scale: (f, factor) => f.map((c) => c * BigInt(factor)),
  timesX: (f) => [0n, ...f],
};

function shift(x: bigint, bits: number): bigint {
  return bits >= 0 || x >= 0n ? x << BigInt(bits) : -(-x << BigInt(bits));
}

function sumPlain({ sequence, taps }: SumRequest<bigint>): bigint[] {
  const sums = [...sequence];
  const queue = taps.map((tap, position) => ({ ...tap, position })).sort((a, b) => a.order - b.order);
  const reach = queue.map((tap) => tap.index);
  for (let n = reach.length - 2; n >= 0; n--) reach[n] = Math.max(reach[n], reach[n + 1]);
  const results = new Array<bigint>(taps.length);
  let done = 0;
  queue.forEach(({ index, order, position }, n) => {
    for (; done < order; done++) for (let i = 1; i <= reach[n]; i++) sums[i] += sums[i - 1];
    results[position] = sums[index];
  });
  return results;
}

/** The arithmetic for small jobs and for engines without SIMD, and the kernel's oracle in tests. */
export const plainArithmetic: IntegerArithmetic<bigint> = {
  zero: 0n,
  from: (value) => value,
  toBigInt: (x) => x,
  fromDecimal: (numerals) => numerals.map((c) => c.toBigInt()),
  remaindersOf: (numerals, modulus) => numerals.map((c) => Number(c.toBigInt() % BigInt(modulus))),
  toDecimal: (values) => (index) => Numeral.of(values[index]),
  equals: (x, y) => x === y,
  bitLength: (x) => magnitudeBits(x < 0n ? -x : x),
  trailingZeros: (x) => (x === 0n ? Number.POSITIVE_INFINITY : trailingZeros(x)),
  negate: (x) => -x,
  add: (x, y) => x + y,
  shift,
  evaluate: (formula, operands, { length, droppedWords = 0 } = {}) =>
    formula(plainRing, operands)
      .slice(0, length)
      .map((c) => (droppedWords === 0 ? c : shift(c, -32 * droppedWords))),
  roughProduct: (f, g, droppedWords) => plainArithmetic.evaluate(product, [f, g], { droppedWords }),
  evaluateToDecimal: (formula, operands) => plainArithmetic.toDecimal(formula(plainRing, operands)),
  partialSums: (requests) => requests.map(sumPlain),
  vectors: () => plainVectors,
  realParts: (vector: PlainVector) => vector.re,
  keepAll: () => {},
  retain: (values) => [...values],
  scoped: (work) => [...work()],
};
