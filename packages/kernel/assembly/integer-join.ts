// The third pass: from transformed rows to coefficients.
//
// With M the product of the primes, a limb is Σ y · M/p − t · M, where y is its residue times the inverse
// of M/p, with |y| ≤ p/2, and t is the integer nearest to Σ y/p. The caller keeps limbs below M/2.001, so that
// sum is within 0.4998 of t, and its rounding errors in single precision, below 2^−18, cannot change t.
// Digits of the constants are at most 2^31 in size, and 8 primes sum to less than 2^33 − 2^20, so each
// digit's sum of products is below 2^63. Decimal digits are at most 5 · 10^7 in size, so there the sums of
// all ten digits together are at most 10 · 9 · 2^29 · 5 · 10^7 < 2^62, whatever the operands, and need not be
// cut in halves.

import { negateDecimalWords, storeDecimalWord } from "./integer-decimal";
import { copyPieces, Job, rowOf, STRIP_BYTES, tableOf } from "./integer-job";
import { negateWords, sizeOf } from "./integer-rows";
import { inverse } from "./ntt";
import { fold, mulConstant, mulScalar, powScalar, quotientOf } from "./ntt-lanes";
import { primeOf } from "./ntt-table";

const MAX_PRIMES: u32 = 8;
/** Sums reach this many limbs past the end of a row: one for each digit, and room for the last carry. */
const OVERHANG: u32 = 16;

/** Replaces each residue r by y = r · (M/p)^−1 mod p, and adds y/p to `fractions`. */
function centre(data: usize, fractions: usize, limbs: u32, factor: u32, prime: u32): void {
  const p = i32x4.splat(prime);
  const half = i32x4.splat(prime >> 1);
  const w = i32x4.splat(factor);
  const q = i32x4.splat(quotientOf(factor, prime));
  const reciprocal = f32x4.splat(f32(1.0 / f64(prime)));
  for (let i: u32 = 0; i < limbs << 2; i += 16) {
    const residue = fold(mulConstant(v128.load(data + i), w, q, p), p);
    const y = i32x4.sub(residue, v128.and(i32x4.gt_s(residue, half), p));
    v128.store(data + i, y);
    const fraction = f32x4.mul(f32x4.convert_i32x4_s(y), reciprocal);
    v128.store(fractions + i, f32x4.add(v128.load(fractions + i), fraction));
  }
}

// @inline
function addHalves(low: usize, high: usize, sum: v128): void {
  // A signed shift of 64-bit lanes is slow on x86, so shift a biased value.
  const biased = v128.xor(sum, i64x2.splat(i64.MIN_VALUE));
  v128.store(low, i64x2.add(v128.load(low), v128.and(sum, i64x2.splat(0xffffffff))));
  v128.store(high, i64x2.add(v128.load(high), i64x2.sub(i64x2.shr_u(biased, 32), i64x2.splat(0x80000000))));
}

// @inline
function addWhole(sums: usize, sum: v128): void {
  v128.store(sums, i64x2.add(v128.load(sums), sum));
}

/**
 * Adds one digit of every limb: its low half to the sums at `low`, and its high half to those at `high`.
 * If `high` is 0, all of it goes to `low`.
 */
function addDigit(
  low: usize,
  high: usize,
  planes: usize,
  stride: u32,
  digits: usize,
  terms: u32,
  limbs: u32,
): void {
  for (let i: u32 = 0; i < limbs; i += 8) {
    let a = i64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    for (
      let at = planes + 4 * i, digit = digits, end = digits + 4 * terms;
      digit < end;
      digit += 4, at += stride
    ) {
      const m = v128.load32_splat(digit);
      const first = v128.load(at);
      const second = v128.load(at, 16);
      a = i64x2.add(a, i64x2.extmul_low_i32x4_s(first, m));
      b = i64x2.add(b, i64x2.extmul_high_i32x4_s(first, m));
      c = i64x2.add(c, i64x2.extmul_low_i32x4_s(second, m));
      d = i64x2.add(d, i64x2.extmul_high_i32x4_s(second, m));
    }
    if (high === 0) {
      addWhole(low + 8 * i, a);
      addWhole(low + 8 * i + 16, b);
      addWhole(low + 8 * i + 32, c);
      addWhole(low + 8 * i + 48, d);
      continue;
    }
    addHalves(low + 8 * i, high + 8 * i, a);
    addHalves(low + 8 * i + 16, high + 8 * i + 16, b);
    addHalves(low + 8 * i + 32, high + 8 * i + 32, c);
    addHalves(low + 8 * i + 48, high + 8 * i + 48, d);
  }
}

/**
 * The sums lie in two planes, so that the halves of a digit never meet in memory, where a load would wait
 * for a store. With two words to a limb the planes hold the even and the odd words; with one, the low and
 * the high halves.
 */
function sumAt(job: Job, sums: usize, word: u32, isHighHalf: bool): usize {
  const plane = job.limbWords === 2 ? word & 1 : u32(isHighHalf);
  return sums + 8 * (plane * (job.limbs + OVERHANG) + (word >> (job.limbWords - 1)));
}

/** Propagates carries through the sums, leaves the magnitude of the result, and tells whether it is negative. */
function carryThrough(job: Job, target: usize, sums: usize): bool {
  const second = (job.limbs + OVERHANG) << 3;
  const twoWords = job.limbWords === 2;
  let carry: i64 = 0;
  for (let at = sums, to = target; at < sums + second; at += 8, to += 4) {
    carry += load<i64>(at);
    if (twoWords) {
      store<u32>(to, u32(carry));
      carry >>= 32;
      to += 4;
    }
    carry += load<i64>(at + second);
    store<u32>(to, u32(carry));
    carry >>= 32;
  }
  if (carry < 0) negateWords(target, job.limbWords * (job.limbs + OVERHANG));
  return carry < 0;
}

/** The same in base 10^8. */
function carryThroughDecimal(job: Job, target: usize, sums: usize): bool {
  const second = (job.limbs + OVERHANG) << 3;
  const twoWords = job.limbWords === 2;
  let carry: i64 = 0;
  for (let at = sums, to = target; at < sums + second; at += 8, to += 4) {
    carry = storeDecimalWord(to, carry + load<i64>(at));
    if (twoWords) {
      to += 4;
      carry = storeDecimalWord(to, carry + load<i64>(at + second));
    }
  }
  if (carry < 0) negateDecimalWords(target, job.limbWords * (job.limbs + OVERHANG));
  return carry < 0;
}

function joinRow(job: Job, row: u32, factors: usize, planes: usize): void {
  const stride = (job.rowLength + 16) << 2;
  const multiples = planes + job.primes * stride;
  const sums = multiples + stride;
  const words = job.limbWords * (job.limbs + OVERHANG);
  memory.fill(multiples, 0, stride + 16 * (job.limbs + OVERHANG));
  for (let prime: u32 = 0; prime < job.primes; prime++) {
    const plane = planes + prime * stride;
    copyPieces(plane, STRIP_BYTES, rowOf(job, prime, row), job.rows * STRIP_BYTES, job.limbs >> 4);
    inverse(tableOf(job, prime), plane, job.rowLength, job.limbs, 1);
    centre(plane, multiples, job.limbs, load<u32>(factors + 4 * prime), primeOf(tableOf(job, prime)));
  }
  for (let at = multiples, end = multiples + 4 * job.limbs; at < end; at += 16) {
    v128.store(at, i32x4.trunc_sat_f32x4_s(f32x4.nearest(v128.load(at))));
  }
  // Each M/p has `common` digits. M has one more, or in decimal up to two more.
  const common = job.primes - 1 + job.decimal;
  for (let digit: u32 = 0; digit <= common + job.decimal; digit++) {
    const skipped = digit < common ? 0 : job.primes;
    const digits = job.remainderConstants + 4 * (MAX_PRIMES + digit * (MAX_PRIMES + 1) + skipped);
    const low = sumAt(job, sums, digit, false);
    const high = job.decimal ? 0 : sumAt(job, sums, digit + 1, true);
    addDigit(low, high, planes + skipped * stride, stride, digits, job.primes + 1 - skipped, job.limbs);
  }
  const negative = job.decimal ? carryThroughDecimal(job, planes, sums) : carryThrough(job, planes, sums);
  const target = load<u32>(job.outputs + 8 * row);
  const kept = job.droppedWords < words ? min(job.outputWords, words - job.droppedWords) : 0;
  if (kept > 0) memory.copy(target, planes + 4 * job.droppedWords, 4 * kept);
  store<i32>(job.outputs + 8 * row, sizeOf(target, kept, negative), 4);
}

/** This needs at least two primes, and 52 bytes of scratch memory for each point of a row, with 1 kB more. */
export function joinRows(job: Job, from: u32, to: u32, scratch: usize): void {
  for (let prime: u32 = 0; prime < job.primes; prime++) {
    const p = primeOf(tableOf(job, prime));
    const power = powScalar(job.scaleExponent < 0 ? (p + 1) >> 1 : 2, abs(job.scaleExponent), p);
    store<u32>(scratch + 4 * prime, mulScalar(power, load<u32>(job.remainderConstants + 4 * prime), p));
  }
  for (let row = from; row < to; row++) joinRow(job, row, scratch, scratch + 64);
}
