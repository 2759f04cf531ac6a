// Cyclic products of rows of limbs by the complex Fourier transform, in doubles. Sizes here are in bytes.
//
// Block b of a level is a residue modulo x^(4n) − w⁴, and splits into those modulo x^n − w, x^n + w, x^n − iw and
// x^n + iw, the blocks 4b to 4b + 3 of the next level. The table holds w, w² and w³ for each b, real part first.
// `product-plan.ts` bounds the rounding errors.

import { LIMB } from "./vector-rows";

const ROOTS_BYTES: u32 = 48;
/** Blocks up to this size fit the first-level cache, and are finished level by level. */
const CACHED_BYTES: u32 = 16384;

// @inline
function realOf(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.sub(f64x2.mul(re, cos), f64x2.mul(im, sin));
}

// @inline
function imaginaryOf(re: v128, im: v128, cos: v128, sin: v128): v128 {
  return f64x2.add(f64x2.mul(im, cos), f64x2.mul(re, sin));
}

/** The residues modulo x^n − 1 and x^n + 1, the blocks 0 and 1. Up to a factor of 2 this is its own inverse. */
function halve(data: usize, size: u32): void {
  for (let at = data, half = size >> 1, end = data + half; at < end; at += 16) {
    const x = v128.load(at);
    const y = v128.load(at + half);
    v128.store(at, f64x2.add(x, y));
    v128.store(at + half, f64x2.sub(x, y));
  }
}

function split(table: usize, data: usize, size: u32, firstBlock: u32, count: u32): void {
  const quarter = size >> 2;
  for (let block = firstBlock, start = data; block < firstBlock + count; block++, start += size) {
    const roots = table + block * ROOTS_BYTES;
    for (let at = start, end = start + quarter; at < end; at += LIMB) {
      const at1 = at + quarter;
      const at2 = at1 + quarter;
      const at3 = at2 + quarter;
      let re = v128.load(at1);
      let im = v128.load(at1, 16);
      let cos = v128.load64_splat(roots);
      let sin = v128.load64_splat(roots, 8);
      const bRe = realOf(re, im, cos, sin);
      const bIm = imaginaryOf(re, im, cos, sin);
      re = v128.load(at3);
      im = v128.load(at3, 16);
      cos = v128.load64_splat(roots, 32);
      sin = v128.load64_splat(roots, 40);
      const dRe = realOf(re, im, cos, sin);
      const dIm = imaginaryOf(re, im, cos, sin);
      re = v128.load(at2);
      im = v128.load(at2, 16);
      cos = v128.load64_splat(roots, 16);
      sin = v128.load64_splat(roots, 24);
      const cRe = realOf(re, im, cos, sin);
      const cIm = imaginaryOf(re, im, cos, sin);
      re = v128.load(at);
      v128.store(at, f64x2.add(f64x2.add(re, cRe), f64x2.add(bRe, dRe)));
      v128.store(at1, f64x2.sub(f64x2.add(re, cRe), f64x2.add(bRe, dRe)));
      v128.store(at2, f64x2.sub(f64x2.sub(re, cRe), f64x2.sub(bIm, dIm)));
      v128.store(at3, f64x2.add(f64x2.sub(re, cRe), f64x2.sub(bIm, dIm)));
      im = v128.load(at, 16);
      v128.store(at, f64x2.add(f64x2.add(im, cIm), f64x2.add(bIm, dIm)), 16);
      v128.store(at1, f64x2.sub(f64x2.add(im, cIm), f64x2.add(bIm, dIm)), 16);
      v128.store(at2, f64x2.add(f64x2.sub(im, cIm), f64x2.sub(bRe, dRe)), 16);
      v128.store(at3, f64x2.sub(f64x2.sub(im, cIm), f64x2.sub(bRe, dRe)), 16);
    }
  }
}

/** Stores (re + i · im) over a root. With the parts exchanged, multiplying by a root divides by it. */
// @inline
function storeQuotient(at: usize, re: v128, im: v128, root: usize): void {
  const cos = v128.load64_splat(root);
  const sin = v128.load64_splat(root, 8);
  v128.store(at, imaginaryOf(im, re, cos, sin));
  v128.store(at, realOf(im, re, cos, sin), 16);
}

/** Undoes `split`, up to a factor of 4. */
function join(table: usize, data: usize, size: u32, firstBlock: u32, count: u32): void {
  const quarter = size >> 2;
  for (let block = firstBlock, start = data; block < firstBlock + count; block++, start += size) {
    const roots = table + block * ROOTS_BYTES;
    for (let at = start, end = start + quarter; at < end; at += LIMB) {
      const at1 = at + quarter;
      const at2 = at1 + quarter;
      const at3 = at2 + quarter;
      const aRe = v128.load(at);
      const bRe = v128.load(at1);
      const cRe = v128.load(at2);
      const dRe = v128.load(at3);
      v128.store(at, f64x2.add(f64x2.add(aRe, bRe), f64x2.add(cRe, dRe)));
      const aIm = v128.load(at, 16);
      const bIm = v128.load(at1, 16);
      const cIm = v128.load(at2, 16);
      const dIm = v128.load(at3, 16);
      v128.store(at, f64x2.add(f64x2.add(aIm, bIm), f64x2.add(cIm, dIm)), 16);
      const evenRe = f64x2.sub(f64x2.add(aRe, bRe), f64x2.add(cRe, dRe));
      storeQuotient(at2, evenRe, f64x2.sub(f64x2.add(aIm, bIm), f64x2.add(cIm, dIm)), roots + 16);
      const sRe = f64x2.sub(aRe, bRe);
      const sIm = f64x2.sub(aIm, bIm);
      const tRe = f64x2.sub(cRe, dRe);
      const tIm = f64x2.sub(cIm, dIm);
      storeQuotient(at1, f64x2.add(sRe, tIm), f64x2.sub(sIm, tRe), roots);
      storeQuotient(at3, f64x2.sub(sRe, tIm), f64x2.add(sIm, tRe), roots + 32);
    }
  }
}

/** Transforms one block through every level. Only block 0 may have an odd number of levels. */
function forward(table: usize, data: usize, size: u32, block: u32): void {
  if (ctz(size / LIMB) & 1) {
    halve(data, size);
    for (let i: u32 = 0; i < 2; i++) forward(table, data + i * (size >> 1), size >> 1, i);
  } else if (size > CACHED_BYTES) {
    split(table, data, size, block, 1);
    for (let i: u32 = 0; i < 4; i++) forward(table, data + i * (size >> 2), size >> 2, 4 * block + i);
  } else {
    for (let part = size, count: u32 = 1; part > LIMB; part >>= 2, count <<= 2)
      split(table, data, part, block * count, count);
  }
}

function inverse(table: usize, data: usize, size: u32, block: u32): void {
  if (ctz(size / LIMB) & 1) {
    for (let i: u32 = 0; i < 2; i++) inverse(table, data + i * (size >> 1), size >> 1, i);
    halve(data, size);
  } else if (size > CACHED_BYTES) {
    for (let i: u32 = 0; i < 4; i++) inverse(table, data + i * (size >> 2), size >> 2, 4 * block + i);
    join(table, data, size, block, 1);
  } else {
    for (let part: u32 = 4 * LIMB; part <= size; part <<= 2)
      join(table, data, part, block * (size / part), size / part);
  }
}

function transformed(table: usize, target: usize, size: u32, row: usize, limbs: u32): usize {
  memory.copy(target, row, limbs * LIMB);
  memory.fill(target + limbs * LIMB, 0, size - limbs * LIMB);
  forward(table, target, size, 0);
  return target;
}

/**
 * Writes the columns of x · y modulo B^points − 1, from column `first` on. The lower columns are overwritten, and so
 * are as many as there are points at `scratch`. Neither row may have more limbs than that.
 */
export function multiplyCyclic(
  columns: usize,
  first: u32,
  points: u32,
  table: usize,
  x: usize,
  m: u32,
  y: usize,
  n: u32,
  scratch: usize,
): void {
  const size = points * LIMB;
  transformed(table, columns, size, x, m);
  const other = x === y && m === n ? columns : transformed(table, scratch, size, y, n);
  for (let i: u32 = 0; i < size; i += LIMB) {
    const a = v128.load(columns + i);
    const b = v128.load(columns + i, 16);
    const c = v128.load(other + i);
    const d = v128.load(other + i, 16);
    v128.store(columns + i, realOf(a, b, c, d));
    v128.store(columns + i, imaginaryOf(a, b, c, d), 16);
  }
  inverse(table, columns, size, 0);
  const scale = f64x2.splat(1.0 / points);
  for (let at = columns + first * LIMB; at < columns + size; at += 16) {
    v128.store(at, f64x2.nearest(f64x2.mul(scale, v128.load(at))));
  }
}
