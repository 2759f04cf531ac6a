// The upper parts of products of short integers, column by column in doubles.
//
// Limbs have 22 bits and a sign, so that none exceeds 2^21 in size. A column is exact as long as the sizes of its
// products sum to at most 2^53.

import { negateWords, sizeOf } from "./integer-rows";

export const WIDTH: u32 = 22;
const MASK: u32 = (1 << WIDTH) - 1;
/** This many columns are summed at once, and a plane of limbs has as many zeros at each end. */
export const BLOCK: u32 = 12;
/**
 * A column of a result is at most 2^53, so those below column k sum to less than 2^(22k + 32). Columns that end
 * this many bits below the result therefore change it by less than 2^−6.
 */
const GUARD_BITS: i32 = 38;

/** Writes `limbs` limbs, which must be enough, and the zeros around them. Reads up to 8 bytes past the integer. */
export function unpack(plane: usize, data: usize, size: i32, limbs: u32): void {
  const bits = u32(abs(size));
  const sign: f64 = size < 0 ? -1 : 1;
  const whole = bits / WIDTH;
  let carry: i32 = 0;
  let at = plane;
  for (let bit: u32 = 0, end = plane + 8 * whole; at < end; at += 8, bit += WIDTH) {
    const limb = i32((load<u32>(data + (bit >> 3)) >> (bit & 7)) & MASK) + carry;
    carry = (limb + (1 << (WIDTH - 1))) >> WIDTH;
    store<f64>(at, sign * f64(limb - (carry << WIDTH)));
  }
  const last = whole * WIDTH;
  const top = (load<u32>(data + (last >> 3)) >> (last & 7)) & ((1 << (bits - last)) - 1);
  store<f64>(at, sign * f64(i32(top) + carry));
  for (at += 8; at < plane + 8 * (limbs + BLOCK); at += 16) v128.store(at, f64x2.splat(0));
  for (at = plane - 8 * BLOCK; at < plane; at += 16) v128.store(at, f64x2.splat(0));
}

/** Adds the columns of x · y from `first` on, which may be negative, to those at `target`. */
export function convolve(target: usize, x: usize, xLimbs: i32, y: usize, yLimbs: i32, first: i32): void {
  for (let k = first, to = target; k < xLimbs + yLimbs - 1; k += BLOCK, to += 8 * BLOCK) {
    let a = v128.load(to);
    let b = v128.load(to, 16);
    let c = v128.load(to, 32);
    let d = v128.load(to, 48);
    let e = v128.load(to, 64);
    let f = v128.load(to, 80);
    const start = max(0, k - yLimbs + 1);
    const end = x + 8 * max(0, min(xLimbs, k + i32(BLOCK)));
    for (let from = x + 8 * start, at = y + 8 * (k - start); from < end; from += 8, at -= 8) {
      const limb = v128.load64_splat(from);
      a = f64x2.add(a, f64x2.mul(limb, v128.load(at)));
      b = f64x2.add(b, f64x2.mul(limb, v128.load(at, 16)));
      c = f64x2.add(c, f64x2.mul(limb, v128.load(at, 32)));
      d = f64x2.add(d, f64x2.mul(limb, v128.load(at, 48)));
      e = f64x2.add(e, f64x2.mul(limb, v128.load(at, 64)));
      f = f64x2.add(f, f64x2.mul(limb, v128.load(at, 80)));
    }
    v128.store(to, a);
    v128.store(to, b, 16);
    v128.store(to, c, 32);
    v128.store(to, d, 48);
    v128.store(to, e, 64);
    v128.store(to, f, 80);
  }
}

/**
 * Carries through `count` columns of `width` bits that lie `stride` bytes apart, of which the first is column `first`.
 * Writes the `words` words from word `dropped` on, rounded down, but none below that column. They must have room for the sign.
 */
export function pack(
  target: usize,
  words: u32,
  dropped: u32,
  columns: usize,
  stride: u32,
  width: u32,
  first: u32,
  count: i32,
): i32 {
  const mask = (i64(1) << width) - 1;
  let carry: i64 = 0;
  let window: u64 = 0;
  let filled = (first * width) & 31;
  for (let k = 0, word = i32((first * width) >> 5) - i32(dropped); word < i32(words); k++) {
    if (k < count) carry += i64(load<f64>(columns + stride * k));
    window |= u64(carry & mask) << u64(filled);
    carry >>= width;
    filled += width;
    if (filled < 32) continue;
    if (word >= 0) store<u32>(target + 4 * word, u32(window));
    word++;
    window >>= 32;
    filled -= 32;
  }
  const isNegative = load<i32>(target + 4 * words - 4) < 0;
  if (isNegative) negateWords(target, words);
  return sizeOf(target, words, isNegative);
}

/** Enough limbs for each integer of a list. */
export function limbsOf(list: usize, length: u32): u32 {
  let bits: i32 = 0;
  for (let i: u32 = 0; i < length; i++) bits = max(bits, abs(load<i32>(list + 8 * i, 4)));
  return u32(bits) / WIDTH + 1;
}

/** The lowest column that matters to a result without its `dropped` low words. */
export function firstColumn(dropped: u32): u32 {
  return u32(max(0, i32(32 * dropped) - GUARD_BITS)) / WIDTH;
}
