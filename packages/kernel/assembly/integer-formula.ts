// The second pass: transform the columns of a strip, apply the formula, and transform back.
//
// An instruction is three words: an operation and two arguments. Values are numbered with the operands
// first and then the result of each instruction; the last is the formula's. All lie in [0, 2p).

import { copyPieces, Job, STRIP_BYTES, tableOf } from "./integer-job";
import { forward, inverse } from "./ntt";
import { fold, mulConstant, mulMontgomery, quotientOf } from "./ntt-lanes";
import { primeInverseOf, primeOf, quotientOffset, rootsOf } from "./ntt-table";

const MULTIPLY: u32 = 0;
const ADD: u32 = 1;
const SUBTRACT: u32 = 2;
const SCALE: u32 = 3;
const TIMES_VARIABLE: u32 = 4;
// Operation 5 is a cubic norm, whose second argument holds two values of 16 bits.

/** The program runs on this many points at a time, so that its values stay in the first-level cache. */
const BATCH: u32 = 16;
const BATCH_BYTES: u32 = BATCH * STRIP_BYTES;

// @inline
function difference(x: v128, y: v128, twoP: v128): v128 {
  const signed = i32x4.sub(x, y);
  return i32x4.min_u(signed, i32x4.add(signed, twoP));
}

function combine(operation: u32, table: usize, target: usize, x: usize, y: usize, bytes: u32): void {
  const p = i32x4.splat(primeOf(table));
  const twoP = i32x4.add(p, p);
  if (operation === MULTIPLY) {
    const inverse = i32x4.splat(primeInverseOf(table));
    for (let i: u32 = 0; i < bytes; i += 32) {
      v128.store(target + i, mulMontgomery(v128.load(x + i), v128.load(y + i), p, inverse));
      v128.store(target + i, mulMontgomery(v128.load(x + i, 16), v128.load(y + i, 16), p, inverse), 16);
    }
  } else if (operation === ADD) {
    for (let i: u32 = 0; i < bytes; i += 16) {
      v128.store(target + i, fold(i32x4.add(v128.load(x + i), v128.load(y + i)), twoP));
    }
  } else {
    for (let i: u32 = 0; i < bytes; i += 16) {
      v128.store(target + i, difference(v128.load(x + i), v128.load(y + i), twoP));
    }
  }
}

// @inline
function scale(target: usize, x: usize, bytes: u32, factor: u32, quotient: u32, prime: u32): void {
  const p = i32x4.splat(prime);
  const w = i32x4.splat(factor);
  const q = i32x4.splat(quotient);
  for (let i: u32 = 0; i < bytes; i += 32) {
    v128.store(target + i, mulConstant(v128.load(x + i), w, q, p));
    v128.store(target + i, mulConstant(v128.load(x + i, 16), w, q, p), 16);
  }
}

/** The variable has the values w[b] and −w[b] at the points 2b and 2b + 1. */
// @inline
function valueAt(table: usize, point: u32): u32 {
  const w = load<u32>(rootsOf(table) + 4 * (point >> 1));
  return point & 1 ? primeOf(table) - w : w;
}

// @inline
function quotientAt(table: usize, point: u32): u32 {
  return load<u32>(rootsOf(table) + quotientOffset(table) + 4 * (point >> 1)) ^ (0 - (point & 1));
}

function timesVariable(table: usize, target: usize, x: usize, first: u32, count: u32): void {
  for (let point = first, at: u32 = 0; point < first + count; point++, at += STRIP_BYTES)
    scale(target + at, x + at, STRIP_BYTES, valueAt(table, point), quotientAt(table, point), primeOf(table));
}

/** The value at a point is a root of unity, and the point's bits in reverse are its angle, in turns over 2^32. */
function reversed(bits: u32): u32 {
  let x = bswap(bits);
  x = ((x & 0x0f0f0f0f) << 4) | ((x >> 4) & 0x0f0f0f0f);
  x = ((x & 0x33333333) << 2) | ((x >> 2) & 0x33333333);
  return ((x & 0x55555555) << 1) | ((x >> 1) & 0x55555555);
}

/** Multiplying by this divides by 3 modulo 2^32. */
const THIRD: u32 = 0xaaaaaaab;

/**
 * a³ + xb³ + x²c³ − 3xabc, with three products in place of seven. Each value of x has a cube root t among the
 * values, and with u = tb and v = t²c the norm is (a + u + v)((a − u)(a − v) + (u − v)²).
 */
function cubicNorm(
  table: usize,
  target: usize,
  a: usize,
  b: usize,
  c: usize,
  first: u32,
  count: u32,
  spare: usize,
): void {
  const p = i32x4.splat(primeOf(table));
  const twoP = i32x4.add(p, p);
  const inverse = i32x4.splat(primeInverseOf(table));
  for (let point = first, at: u32 = 0; point < first + count; point++, at += STRIP_BYTES) {
    const angle = reversed(point) * THIRD;
    const root = reversed(angle);
    const square = reversed(2 * angle);
    scale(target + at, b + at, STRIP_BYTES, valueAt(table, root), quotientAt(table, root), primeOf(table));
    scale(spare + at, c + at, STRIP_BYTES, valueAt(table, square), quotientAt(table, square), primeOf(table));
  }
  for (let at: u32 = 0; at < count * STRIP_BYTES; at += 16) {
    const x = v128.load(a + at);
    const u = v128.load(target + at);
    const v = v128.load(spare + at);
    const e = difference(u, v, twoP);
    const product = mulMontgomery(difference(x, u, twoP), difference(x, v, twoP), p, inverse);
    v128.store(spare + at, fold(i32x4.add(product, mulMontgomery(e, e, p, inverse)), twoP));
    v128.store(target + at, fold(i32x4.add(fold(i32x4.add(x, u), twoP), v), twoP));
  }
  combine(MULTIPLY, table, target, target, spare, count * STRIP_BYTES);
}

/** Replaces a batch of the first operand's values by the formula's. */
function runProgram(job: Job, table: usize, columns: usize, first: u32, values: usize): void {
  const count = min(BATCH, job.values - first);
  const bytes = count * STRIP_BYTES;
  const p = primeOf(table);
  const twoP = i32x4.splat(p << 1);
  for (let operand: u32 = 0; operand < job.operands; operand++) {
    const source = columns + (operand * job.columnLength + first) * STRIP_BYTES;
    const target = values + operand * BATCH_BYTES;
    for (let i: u32 = 0; i < bytes; i += 16) v128.store(target + i, fold(v128.load(source + i), twoP));
  }
  for (let n: u32 = 0, at = job.program; n < job.instructions; n++, at += 12) {
    const operation = load<u32>(at);
    const x = values + load<u32>(at, 4) * BATCH_BYTES;
    const second = load<u32>(at, 8);
    const last = n + 1 === job.instructions;
    const target = last ? columns + first * STRIP_BYTES : values + (job.operands + n) * BATCH_BYTES;
    if (operation <= SUBTRACT) combine(operation, table, target, x, values + second * BATCH_BYTES, bytes);
    else if (operation === SCALE) scale(target, x, bytes, second, quotientOf(second, p), p);
    else if (operation === TIMES_VARIABLE) timesVariable(table, target, x, first, count);
    else {
      const b = values + (second & 0xffff) * BATCH_BYTES;
      const spare = values + (job.operands + job.instructions - 1) * BATCH_BYTES;
      cubicNorm(table, target, x, b, values + (second >> 16) * BATCH_BYTES, first, count, spare);
    }
  }
}

/**
 * The strips of all primes are numbered in one sequence. The scratch memory must hold a column for each operand,
 * and 1 kB for each value of the program.
 */
export function evaluateStrips(job: Job, from: u32, to: u32, scratch: usize): void {
  const columnBytes = job.columnLength * STRIP_BYTES;
  for (let strip = from; strip < to; strip++) {
    const table = tableOf(job, strip / (job.limbs >> 4));
    const data = job.residues + strip * job.rows * STRIP_BYTES;
    for (let operand: u32 = 0, source = data; operand < job.operands; operand++) {
      const length = load<u32>(job.operandLengths + 4 * operand);
      const column = scratch + operand * columnBytes;
      copyPieces(column, STRIP_BYTES, source, STRIP_BYTES, length);
      forward(table, column, job.columnLength, length, job.values, 16);
      source += length * STRIP_BYTES;
    }
    for (let first: u32 = 0; first < job.values; first += BATCH) {
      runProgram(job, table, scratch, first, scratch + job.operands * columnBytes);
    }
    inverse(table, scratch, job.columnLength, job.values, 16);
    copyPieces(data, STRIP_BYTES, scratch, STRIP_BYTES, job.kept);
  }
}
