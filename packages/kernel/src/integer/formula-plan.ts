import type { Formula, FormulaRing } from "./arithmetic.js";
import { MAX_DIGITS, MAX_ORDER, primesFor } from "./transform-primes.js";

/** A polynomial seen as a matrix of limbs, one row for each coefficient. */
interface Extent {
  readonly length: number;
  readonly limbs: number;
  /** A bound on each entry. */
  readonly entry: number;
  /** A bound on the bit length of each coefficient. */
  readonly bits: number;
  /** The degree in the operands. */
  readonly degree: number;
}

const bitsOf = (n: number) => 32 - Math.clz32(n);

function sum(f: Extent, g: Extent): Extent {
  if (f.degree !== g.degree) throw new Error("A formula must be homogeneous.");
  return {
    length: Math.max(f.length, g.length),
    limbs: Math.max(f.limbs, g.limbs),
    entry: f.entry + g.entry,
    bits: Math.max(f.bits, g.bits) + 1,
    degree: f.degree,
  };
}

const extents: FormulaRing<Extent> = {
  mul: (f, g) => ({
    length: f.length + g.length - 1,
    limbs: f.limbs + g.limbs - 1,
    entry: f.entry * g.entry * Math.min(f.length, g.length) * Math.min(f.limbs, g.limbs),
    bits: f.bits + g.bits + bitsOf(Math.min(f.length, g.length)),
    degree: f.degree + g.degree,
  }),
  add: sum,
  sub: sum,
  scale: (f, factor) => ({ ...f, entry: f.entry * factor, bits: f.bits + bitsOf(factor) }),
  timesX: (f) => ({ ...f, length: f.length + 1 }),
};

/** How the kernel will evaluate a formula; the fields mean what they do in `assembly/integer-job.ts`. */
export interface Plan {
  readonly primes: number;
  readonly decimal: boolean;
  readonly limbWords: number;
  readonly limbs: number;
  readonly values: number;
  /** A bound on the words of each coefficient of the result. */
  readonly words: number;
  readonly degree: number;
}

type Shape = { readonly length: number; readonly bits: number };

function planWith(limbWords: 1 | 2, formula: Formula, operands: readonly Shape[], decimal: boolean): Plan {
  const base = decimal ? 1e8 : 0x100000000;
  const radix = limbWords === 1 ? base : base * base;
  const result = formula(
    extents,
    operands.map(({ length, bits }) => ({
      length,
      limbs: Math.max(1, Math.ceil(bits / (32 * limbWords))),
      entry: bits < 31 ? 1 << bits : radix,
      bits,
      degree: 1,
    })),
  );
  const limbs = 16 * Math.ceil(result.limbs / 16);
  const fits = Math.max(limbs, result.length) <= 2 ** MAX_ORDER;
  const primes = fits ? primesFor(result.entry) : Number.POSITIVE_INFINITY;
  // Decimal words have no bound on their bits, but no limb of the result exceeds the product of the primes.
  const words = decimal ? limbWords * result.limbs + MAX_DIGITS : Math.ceil(result.bits / 32);
  return { primes, decimal, limbWords, limbs, values: result.length, words, degree: result.degree };
}

/** The cheaper of the two limb sizes, or null if the transforms would be too long. */
export function planFormula(formula: Formula, operands: readonly Shape[], decimal = false): Plan | null {
  const narrow = planWith(1, formula, operands, decimal);
  const wide = planWith(2, formula, operands, decimal);
  const best = narrow.primes * narrow.limbs <= wide.primes * wide.limbs ? narrow : wide;
  return Number.isFinite(best.primes) ? best : null;
}

/** The instructions that `assembly/integer-formula.ts` runs, three words each. */
export function compileFormula(formula: Formula, operands: number): number[] {
  const program: number[] = [];
  const emit = (operation: number, first: number, second: number) =>
    operands + program.push(operation, first, second) / 3 - 1;
  const values: number[] = [];
  for (let i = 0; i < operands; i++) values.push(i);
  formula(
    {
      mul: (f, g) => emit(0, f, g),
      add: (f, g) => emit(1, f, g),
      sub: (f, g) => emit(2, f, g),
      scale: (f, factor) => emit(3, f, factor),
      timesX: (f) => emit(4, f, 0),
      cubicNorm: (a, b, c) => emit(5, a, b | (c << 16)),
    },
    values,
  );
  return program;
}
