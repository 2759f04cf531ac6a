// A formula in integer polynomials is evaluated by a transform in two dimensions. Each coefficient is cut
// into limbs and becomes a row; rows are transformed, then columns; the formula is applied to the values;
// both transforms are undone; and the Chinese remainder theorem recovers the limbs from several primes.
//
// Residues lie in strips of 16 columns, [prime][strip][row][16 words], so that a strip is contiguous.
// Each pass works on a range of rows or strips with scratch of its own, so threads can share a pass.

/** Written by `formula-job.ts`, in this order. */
// @unmanaged
export class Job {
  primes: u32;
  /** 1 if the words of operands and results are digits in base 10^8, and 0 if in base 2^32. */
  decimal: u32;
  /** How many 32-bit words make a limb: 1 or 2. */
  limbWords: u32;
  /** Limbs in a row of the result, a multiple of 16. */
  limbs: u32;
  rowLength: u32;
  /** Rows in a strip: enough for the operands, and for the kept part of the result. */
  rows: u32;
  /** Coefficients of the whole result. */
  values: u32;
  columnLength: u32;
  kept: u32;
  operands: u32;
  /** The number of coefficients of each operand. */
  operandLengths: usize;
  /** The list of all operands' coefficients. */
  inputs: usize;
  /** Low words left out of each result. */
  droppedWords: u32;
  outputWords: u32;
  instructions: u32;
  program: usize;
  tables: usize;
  tableStride: u32;
  /**
   * Let M be the product of the primes. This holds the inverse of M/p modulo each prime p, and then nine words for
   * each k: the k-th digit, in the base of the words, of each M/p, and that of −M.
   */
  remainderConstants: usize;
  /** Transforms and Montgomery products leave the result too small by 2 to this power. */
  scaleExponent: i32;
  residues: usize;
  /** For the third pass, the list of results: their addresses are given, their sizes are filled in. */
  outputs: usize;
}

export const STRIP_BYTES: u32 = 64;

export function tableOf(job: Job, prime: u32): usize {
  return job.tables + prime * job.tableStride;
}

/** Where a row starts in the first strip of a prime. */
export function rowOf(job: Job, prime: u32, row: u32): usize {
  return job.residues + (prime * (job.limbs >> 4) * job.rows + row) * STRIP_BYTES;
}

/** Copies pieces of 16 words between two strides. */
export function copyPieces(target: usize, targetStep: u32, source: usize, sourceStep: u32, count: u32): void {
  for (let i: u32 = 0, to = target, from = source; i < count; i++, to += targetStep, from += sourceStep) {
    v128.store(to, v128.load(from));
    v128.store(to, v128.load(from, 16), 16);
    v128.store(to, v128.load(from, 32), 32);
    v128.store(to, v128.load(from, 48), 48);
  }
}
