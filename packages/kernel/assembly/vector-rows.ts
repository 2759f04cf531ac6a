// Vectors of Gaussian integers, two to a row. Each limb of a row is four doubles: the real parts of both numbers, then
// their imaginary parts. Limbs are signed, lowest first, and at most half the base in size. All rows of a vector have
// as many limbs, and lie `stride` bytes apart. With a stride of 0, one row stands for all.

export const LIMB: u32 = 32;

/**
 * Carries through `skipped` + `limbs` columns, of which the last `limbs` are stored, and returns how many of those
 * are in use. The last column must have room for the carry. It is exact while a column and its carry are at most 2^53.
 */
export function carryRow(target: usize, source: usize, skipped: u32, limbs: u32, base: f64): u32 {
  const up = f64x2.splat(base);
  const down = f64x2.splat(1 / base);
  let re = f64x2.splat(0);
  let im = re;
  let at = source;
  for (const end = source + skipped * LIMB; at < end; at += LIMB) {
    re = f64x2.nearest(f64x2.mul(f64x2.add(v128.load(at), re), down));
    im = f64x2.nearest(f64x2.mul(f64x2.add(v128.load(at, 16), im), down));
  }
  let to = target;
  for (const end = target + limbs * LIMB; to < end; to += LIMB, at += LIMB) {
    const x = f64x2.add(v128.load(at), re);
    const y = f64x2.add(v128.load(at, 16), im);
    re = f64x2.nearest(f64x2.mul(x, down));
    im = f64x2.nearest(f64x2.mul(y, down));
    v128.store(to, f64x2.sub(x, f64x2.mul(re, up)));
    v128.store(to, f64x2.sub(y, f64x2.mul(im, up)), 16);
  }
  while (to > target && !v128.any_true(f64x2.abs(v128.or(v128.load(to - LIMB), v128.load(to - 16)))))
    to -= LIMB;
  return u32(to - target) / LIMB;
}

/** Written by `kernel-vectors.ts`, in this order. */
// @unmanaged
class Term {
  address: usize;
  stride: u32;
  limbs: u32;
  /** The limb of the sum that the first limb of the term is added to. */
  offset: u32;
  weight: i32;
}

/** The sum of `count` terms, in rows of `limbs` limbs. Returns how many limbs are in use. */
export function sumVectors(target: usize, limbs: u32, rows: u32, terms: usize, count: u32, base: f64): u32 {
  let used: u32 = 0;
  for (let row: u32 = 0, sum = target; row < rows; row++, sum += limbs * LIMB) {
    memory.fill(sum, 0, limbs * LIMB);
    for (let i: u32 = 0; i < count; i++) {
      const term = changetype<Term>(terms + i * offsetof<Term>());
      const weight = f64x2.splat(term.weight);
      let at = term.address + row * term.stride;
      for (
        let to = sum + term.offset * LIMB, end = to + term.limbs * LIMB;
        to < end;
        to += LIMB, at += LIMB
      ) {
        v128.store(to, f64x2.add(v128.load(to), f64x2.mul(weight, v128.load(at))));
        v128.store(to, f64x2.add(v128.load(to, 16), f64x2.mul(weight, v128.load(at, 16))), 16);
      }
    }
    used = max(used, carryRow(sum, sum, 0, limbs, base));
  }
  return used;
}

/**
 * Multiplies each number, or for `sign` −1 its conjugate, by (a + bi)/d, to within 1 in each part. For each row,
 * `factors` holds two each of a, b and d. The rows of the result have three more limbs. Returns how many are in use.
 */
export function scaleVector(
  target: usize,
  rows: u32,
  x: usize,
  stride: u32,
  limbs: u32,
  sign: f64,
  factors: usize,
  factorStride: u32,
  base: f64,
): u32 {
  const up = f64x2.splat(base);
  const signs = f64x2.splat(sign);
  let used: u32 = 0;
  for (let row: u32 = 0, result = target; row < rows; row++, result += (limbs + 3) * LIMB) {
    const a = v128.load(factors + row * factorStride);
    const b = v128.load(factors + row * factorStride, 16);
    const d = v128.load(factors + row * factorStride, 32);
    const end = result + limbs * LIMB;
    for (let to = result, at = x + row * stride; to < end; to += LIMB, at += LIMB) {
      const re = v128.load(at);
      const im = f64x2.mul(signs, v128.load(at, 16));
      v128.store(to, f64x2.sub(f64x2.mul(a, re), f64x2.mul(b, im)));
      v128.store(to, f64x2.add(f64x2.mul(b, re), f64x2.mul(a, im)), 16);
    }
    if (v128.any_true(f64x2.ne(d, f64x2.splat(1)))) divideRow(result, end, d, up);
    memory.fill(end, 0, 3 * LIMB);
    used = max(used, carryRow(result, result, 0, limbs + 3, base));
  }
  return used;
}

/** Long division. Each dividend is below 2^52, so its rounded quotient leaves an exact remainder below d. */
function divideRow(start: usize, end: usize, d: v128, base: v128): void {
  let re = f64x2.splat(0);
  let im = re;
  for (let at = end; at > start; ) {
    at -= LIMB;
    const x = f64x2.add(f64x2.mul(re, base), v128.load(at));
    const y = f64x2.add(f64x2.mul(im, base), v128.load(at, 16));
    const p = f64x2.nearest(f64x2.div(x, d));
    const q = f64x2.nearest(f64x2.div(y, d));
    v128.store(at, p);
    v128.store(at, q, 16);
    re = f64x2.sub(x, f64x2.mul(p, d));
    im = f64x2.sub(y, f64x2.mul(q, d));
  }
}

/**
 * Each of the `count` numbers of the target has an index. Where that is from `first` to `first` + `length`, copies the
 * number of x at that place, `offset` limbs up. Returns how many limbs that has put to use.
 */
export function pickNumbers(
  target: usize,
  targetStride: u32,
  offset: u32,
  indices: usize,
  count: u32,
  first: u32,
  length: u32,
  x: usize,
  stride: u32,
  limbs: u32,
): u32 {
  let used: u32 = 0;
  for (let i: u32 = 0; i < count; i++) {
    const index = load<u32>(indices + 4 * i) - first;
    if (index >= length) continue;
    const start = target + (i >> 1) * targetStride + 8 * (i & 1);
    let at = x + (index >> 1) * stride + 8 * (index & 1);
    for (let k = offset; k < offset + limbs; k++, at += LIMB) {
      store<f64>(start + k * LIMB, load<f64>(at));
      store<f64>(start + k * LIMB, load<f64>(at, 16), 16);
    }
    for (let k = offset + limbs; k > max(used, offset); k--) {
      if (load<f64>(start + (k - 1) * LIMB) !== 0 || load<f64>(start + (k - 1) * LIMB, 16) !== 0) used = k;
    }
  }
  return used;
}

/**
 * Writes the least and the greatest squared modulus, each in two lanes, and then each row as one limb. The unit is that
 * of the last limb. Limbs are at most half the base, so Horner's rule is off by less than 2^−50 of each part.
 */
export function leadingLimbs(target: usize, rows: u32, x: usize, stride: u32, limbs: u32, base: f64): void {
  const down = f64x2.splat(1 / base);
  let least = f64x2.splat(Infinity);
  let most = f64x2.splat(0);
  for (let row: u32 = 0, to = target + LIMB; row < rows; row++, to += LIMB) {
    let re = f64x2.splat(0);
    let im = re;
    for (let at = x + row * stride, end = at + limbs * LIMB; at < end; at += LIMB) {
      re = f64x2.add(f64x2.mul(re, down), v128.load(at));
      im = f64x2.add(f64x2.mul(im, down), v128.load(at, 16));
    }
    v128.store(to, re);
    v128.store(to, im, 16);
    const norm = f64x2.add(f64x2.mul(re, re), f64x2.mul(im, im));
    least = f64x2.pmin(least, norm);
    most = f64x2.pmax(most, norm);
  }
  v128.store(target, least);
  v128.store(target, most, 16);
}
