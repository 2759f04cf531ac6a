import type { Bounds } from "./bounds.js";

/** Numbers of transform primes, and room in words and lanes. */
export const OVERFLOW: readonly Bounds[] = [
  {
    file: "kernel/src/integer/formula-plan.ts",
    test: "kernel/src/integer/overflow.test.ts",
    drops: [
      ["terms in a product of polynomials", "g.entry * Math.min(f.length, g.length)", "g.entry"],
      ["terms in a product of limbs", " * Math.min(f.limbs, g.limbs)", ""],
      ["entries of a sum", "f.entry + g.entry", "f.entry"],
      ["entries of a multiple", "f.entry * factor", "f.entry"],
      ["bits of a product", " + bitsOf(Math.min(f.length, g.length))", ""],
      ["bits of a sum", "Math.max(f.bits, g.bits) + 1", "Math.max(f.bits, g.bits)"],
      ["bits of a multiple", " + bitsOf(factor)", ""],
    ],
  },
  {
    file: "kernel/src/integer/transform-primes.ts",
    test: "kernel/src/integer/overflow.test.ts",
    drops: [["room for the sign and for rounding", "2.002 * bound", "bound"]],
  },
  {
    file: "kernel/src/integer/partial-sums.ts",
    test: "kernel/src/integer/overflow.test.ts",
    drops: [["growth of partial sums", " + diagonals + 1", " + 1"]],
  },
  {
    file: "kernel/src/integer/plain.ts",
    test: "kernel/src/integer/overflow.test.ts",
    drops: [["width in Kronecker's substitution", " + 34 - Math.clz32(short.length)", " + 2"]],
  },
  {
    file: "kernel/assembly/integer-sums.ts",
    test: "kernel/src/integer/overflow.test.ts",
    drops: [["sweeps between carries", "SWEEPS: u32 = 14", "SWEEPS: u32 = 20"]],
  },
  {
    file: "kernel/assembly/integer-convert.ts",
    test: "kernel/src/integer/convert.test.ts",
    drops: [
      ["products in a sum of 32 bits, changing base", "26 * PAIR_BYTES", "260 * PAIR_BYTES"],
      ["rows that are zero in a panel, changing base", "(16 - job.toDecimal) * panel", "17 * panel"],
      ["rows that a power of two divides, changing base", "56 * (panel + 1)", "54 * (panel + 1)"],
    ],
  },
  {
    file: "kernel/src/integer/convert.ts",
    test: "kernel/src/integer/convert.test.ts",
    drops: [
      ["decimal panels, changing base", "bits / 212", "bits / 214"],
      ["binary panels, changing base", "/ 8.4", "/ 8.6"],
    ],
  },
  {
    file: "kernel/src/integer/formula-plan.ts",
    test: "kernel/src/integer/convert.test.ts",
    drops: [["decimal words of a result, changing base", "result.limbs + MAX_DIGITS", "result.limbs"]],
  },
  {
    file: "classpoly/src/hilbert/ascent/cubic-map.ts",
    test: "classpoly/src/hilbert/decimal.test.ts",
    drops: [["fives that match the twos of a norm", "Math.ceil(k / 3)", "Math.floor(k / 3)"]],
  },
  {
    file: "classpoly/src/hilbert/residues/ascend-modulo.ts",
    test: "classpoly/src/hilbert/residues/ascend-modulo.test.ts",
    drops: [
      ["spare twos for the squarings", "h * steps.reduce((sum, s) => sum + s) + e", "e"],
      ["spare twos for the norm", "sum + s) + e)", "sum + s))"],
    ],
  },
  {
    file: "kernel/src/integer/columns.ts",
    test: "kernel/src/integer/columns.test.ts",
    drops: [
      ["terms in a column of a polynomial", "COLUMN_TERMS = 2048", "COLUMN_TERMS = 8192"],
      ["room for a sum of products", " + 34 - Math.clz32(shorter)", " + 1"],
    ],
  },
  {
    file: "kernel/assembly/integer-columns.ts",
    test: "kernel/src/integer/columns.test.ts",
    drops: [["columns left out of a product", "GUARD_BITS: i32 = 38", "GUARD_BITS: i32 = 20"]],
  },
  {
    file: "kernel/src/integer/vector/product-plan.ts",
    test: "kernel/src/integer/vector/vector.test.ts",
    drops: [
      ["rounding in a Fourier transform", "8 * orderOf(points) * Math.sqrt(m * n)", "Math.sqrt(m * n) / 8"],
      ["columns left out of a product of vectors", "55 / width", "30 / width"],
      ["terms in a column of a vector", "(shorter + 1) * (1 << width)", "(1 << width)"],
      ["columns that wrap around", "Math.max(16, m, n, columns - first)", "Math.max(16, m, n)"],
    ],
  },
  {
    file: "kernel/src/integer/vector/fourier-roots.ts",
    test: "kernel/src/integer/vector/vector.test.ts",
    drops: [
      ["bits of the roots of unity", "BITS = 96n", "BITS = 54n"],
      ["steps to a root of unity", "i < 7", "i < 3"],
    ],
  },
  {
    file: "kernel/src/integer/vector/kernel-vectors.ts",
    test: "kernel/src/integer/vector/vector.test.ts",
    drops: [["room for a sum of vectors", "end - offset + 3", "end - offset + 1"]],
  },
  {
    file: "kernel/src/integer/vector/vector.ts",
    test: "kernel/src/integer/vector/vector.test.ts",
    drops: [["leading bits of a vector", "WINDOW_BITS = 420", "WINDOW_BITS = 100"]],
  },
  {
    file: "kernel/assembly/integer-decimal.ts",
    test: "polyz/src/text/written.test.ts",
    drops: [
      [
        "room for a multiple of a remainder",
        "times(times(times(high % m, 512, m), 512, m), 512, m)",
        "times(high % m, 1 << 27, m)",
      ],
    ],
  },
  {
    file: "kernel/assembly/word-spectrum.ts",
    test: "polyfp/src/field/overflow.test.ts",
    drops: [
      ["reach of one prime", "1 << 27", "1 << 30"],
      ["reach of two primes", "u64(1) << 57", "u64(1) << 60"],
    ],
  },
  {
    file: "kernel/assembly/word-limbs.ts",
    test: "kernel/src/word/overflow.test.ts",
    drops: [["terms in a sum in doubles", "BLOCK: u32 = 256", "BLOCK: u32 = 1 << 20"]],
  },
  {
    file: "kernel/assembly/wide-crt.ts",
    test: "polyfp/src/quotient/choose-ring.test.ts",
    drops: [["terms in a 64-bit lane", "TERMS_PER_SUM: usize = 16", "TERMS_PER_SUM: usize = 128"]],
  },
  {
    file: "kernel/src/montgomery/lanes.ts",
    test: "kernel/src/montgomery/lanes.test.ts",
    drops: [["sums in a lane of a Montgomery product", "5 * limbs + 1 <=", "limbs <="]],
  },
  {
    file: "kernel/src/wide/workspace.ts",
    test: "polyfp/src/quotient/choose-ring.test.ts",
    drops: [["primes for a large p", "(12n * bound * bound) << BigInt(order)", "(p * p) << BigInt(order)"]],
  },
  {
    file: "classpoly/src/listing/small-norms.ts",
    test: "classpoly/src/listing/small-norms.test.ts",
    drops: [
      ["weight between inspections", " && added + 4 * weight <= MOST_WEIGHT", ""],
      [
        "cap on the counts of even terms",
        "Math.min(a, DROPPED) | (Math.min(c, DROPPED) << 16)",
        "a | (c << 16)",
      ],
      [
        "cap on the counts of odd terms",
        "Math.min(b, DROPPED) | (Math.min(d, DROPPED) << 16)",
        "b | (d << 16)",
      ],
      ["a capped count stays too large", "DROPPED = 0x800", "DROPPED = 0x200"],
    ],
  },
  {
    file: "polyfp/src/extension/word-field.ts",
    test: "polyfp/src/extension/extension-field.test.ts",
    drops: [["sums of products in doubles", "< 2n ** 52n", "< 2n ** 70n"]],
  },
  {
    file: "polyfp/src/extension/choose-field.ts",
    test: "polyfp/src/extension/extension-field.test.ts",
    drops: [["coordinates in 31 bits", "p < 2n ** 31n", "p < 2n ** 33n"]],
  },
];
