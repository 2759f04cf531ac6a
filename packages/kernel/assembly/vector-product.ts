// The upper columns of products of two vectors. Those below `points` come from a cyclic product, and the others are
// summed one by one. `product-plan.ts` sees to it that both ways are exact.

import { multiplyCyclic } from "./vector-fourier";
import { carryRow, LIMB } from "./vector-rows";

/** A plane is one real part of a row, with this many zeros before and after it. */
const MARGIN: u32 = 4;

/** Writes the columns of x · y from `first` on, four at a time, to every other place of 16 bytes. */
function convolve(target: usize, x: usize, m: i32, y: usize, n: i32, first: i32): void {
  for (let k = first, to = target; k < m + n - 1; k += 4, to += 4 * LIMB) {
    let a = f64x2.splat(0);
    let b = a;
    let c = a;
    let d = a;
    const start = max(0, k - n + 1);
    let at = y + 16 * (k - start - 2);
    for (let from = x + 16 * start, end = x + 16 * min(m, k + 4); from < end; from += 48, at -= 48) {
      const u = v128.load(from);
      const v = v128.load(from, 16);
      const w = v128.load(from, 32);
      const y0 = v128.load(at);
      const y1 = v128.load(at, 16);
      const y2 = v128.load(at, 32);
      const y3 = v128.load(at, 48);
      const y4 = v128.load(at, 64);
      const y5 = v128.load(at, 80);
      a = f64x2.add(a, dot(u, y2, v, y1, w, y0));
      b = f64x2.add(b, dot(u, y3, v, y2, w, y1));
      c = f64x2.add(c, dot(u, y4, v, y3, w, y2));
      d = f64x2.add(d, dot(u, y5, v, y4, w, y3));
    }
    v128.store(to, a);
    v128.store(to, b, LIMB);
    v128.store(to, c, 2 * LIMB);
    v128.store(to, d, 3 * LIMB);
  }
}

// @inline
function dot(a: v128, b: v128, c: v128, d: v128, e: v128, f: v128): v128 {
  return f64x2.add(f64x2.add(f64x2.mul(a, b), f64x2.mul(c, d)), f64x2.mul(e, f));
}

/** From the limbs a + bi of a row, makes the four planes a, b, a + b and a − b. */
function spread(planes: usize, stride: u32, row: usize, limbs: u32): void {
  for (let to = planes, at = row, end = row + limbs * LIMB; at < end; at += LIMB, to += 16) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    v128.store(to, a);
    v128.store(to + stride, b);
    v128.store(to + 2 * stride, f64x2.add(a, b));
    v128.store(to + 3 * stride, f64x2.sub(a, b));
  }
}

/** (a + bi)² = (a + b)(a − b) + 2ab i. */
function squareColumns(columns: usize, first: u32, x: usize, stride: u32, m: u32): void {
  const start = columns + first * LIMB;
  convolve(start, x + 2 * stride, m, x + 3 * stride, m, first);
  convolve(start + 16, x, m, x + stride, m, first);
  for (let at = start + 16, end = columns + (2 * m - 1) * LIMB; at < end; at += LIMB) {
    v128.store(at, f64x2.add(v128.load(at), v128.load(at)));
  }
}

/** (a + bi)(c + di) = (a + b)c − b(c + d) + ((a + b)c − a(c − d)) i. */
function productColumns(
  columns: usize,
  first: u32,
  x: usize,
  xStride: u32,
  m: u32,
  y: usize,
  yStride: u32,
  n: u32,
  scratch: usize,
): void {
  const start = columns + first * LIMB;
  convolve(scratch, x + 2 * xStride, m, y, n, first);
  convolve(start, x + xStride, m, y + 2 * yStride, n, first);
  convolve(start + 16, x, m, y + 3 * yStride, n, first);
  for (
    let at = start, from = scratch, end = columns + (m + n - 1) * LIMB;
    at < end;
    at += LIMB, from += LIMB
  ) {
    const shared = v128.load(from);
    v128.store(at, f64x2.sub(shared, v128.load(at)));
    v128.store(at, f64x2.sub(shared, v128.load(at, 16)), 16);
  }
}

/**
 * Writes the products of x and y without their `dropped` low limbs, in rows of m + n + 1 − dropped limbs, and returns
 * how many are in use. The columns below `first` are left out. The scratch memory must hold 4(m + n + 20) + 2 · points limbs.
 */
export function multiplyVectors(
  target: usize,
  rows: u32,
  x: usize,
  xStride: u32,
  m: u32,
  y: usize,
  yStride: u32,
  n: u32,
  dropped: u32,
  first: u32,
  points: u32,
  table: usize,
  base: f64,
  scratch: usize,
): u32 {
  const limbs = m + n + 1 - dropped;
  const xPlane = 16 * (m + 2 * MARGIN);
  const yPlane = 16 * (n + 2 * MARGIN);
  const xPlanes = scratch + 16 * 2 * MARGIN;
  const yPlanes = xPlanes + 4 * xPlane;
  const columns = yPlanes + 4 * yPlane;
  const spare = columns + (max(points, m + n) + MARGIN) * LIMB;
  const summed = max(first, points);
  memory.fill(scratch, 0, columns - scratch);
  let used: u32 = 0;
  for (let row: u32 = 0; row < rows; row++) {
    const xRow = x + row * xStride;
    const yRow = y + row * yStride;
    if (points > 0) multiplyCyclic(columns, first, points, table, xRow, m, yRow, n, spare);
    if (summed < m + n - 1) {
      spread(xPlanes, xPlane, xRow, m);
      if (xRow === yRow && m === n) {
        squareColumns(columns, summed, xPlanes, xPlane, m);
      } else {
        spread(yPlanes, yPlane, yRow, n);
        productColumns(columns, summed, xPlanes, xPlane, m, yPlanes, yPlane, n, spare);
      }
    }
    memory.fill(columns + (m + n - 1) * LIMB, 0, 2 * LIMB);
    const result = target + row * limbs * LIMB;
    used = max(used, carryRow(result, columns + first * LIMB, dropped - first, limbs, base));
  }
  return used;
}
