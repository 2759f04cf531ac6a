// Products of polynomials by columns. The caller lets at most 2048 products of limbs fall in a column, so it is exact.

import { BLOCK, convolve, firstColumn, limbsOf, pack, unpack, WIDTH } from "./integer-columns";

/** Unpacks a list into planes. In each pair of the list it leaves the first limb that is not zero, and the limbs. */
function unpackList(planes: usize, stride: u32, list: usize, length: u32): void {
  for (let i: u32 = 0, plane = planes, at = list; i < length; i++, plane += stride, at += 8) {
    const limbs = limbsOf(at, 1);
    unpack(plane, load<u32>(at), load<i32>(at, 4), limbs);
    let low: u32 = 0;
    while (low < limbs - 1 && load<f64>(plane + 8 * low) === 0) low++;
    store<u32>(at, low);
    store<u32>(at, limbs - low, 4);
  }
}

/**
 * Takes the lists of the coefficients of f and g, and fills the list `results` with those of f · g / 2^(32 · dropped),
 * each within 1 + 2^−6, in `words` words. The scratch memory must hold a plane for each coefficient of the factors,
 * and two more, each of 28 doubles more than the longest coefficient has limbs.
 */
export function multiplyPolynomialColumns(
  results: usize,
  words: u32,
  dropped: u32,
  f: usize,
  fLength: i32,
  g: usize,
  gLength: i32,
  scratch: usize,
): void {
  const m = limbsOf(f, fLength);
  const n = limbsOf(g, gLength);
  const stride = 8 * (max(m, n) + 2 * BLOCK + 2);
  const fPlanes = scratch + 8 * BLOCK;
  const gPlanes = fPlanes + fLength * stride;
  const columns = gPlanes + gLength * stride;
  const first = firstColumn(dropped);
  const count = i32(m + n - 1 - first);
  unpackList(fPlanes, stride, f, fLength);
  unpackList(gPlanes, stride, g, gLength);
  for (let k = 0; k < fLength + gLength - 1; k++) {
    memory.fill(columns, 0, 8 * (max(0, count) + BLOCK));
    for (let i = max(0, k - gLength + 1); i <= min(k, fLength - 1); i++) {
      const xLow = load<i32>(f + 8 * i);
      const yLow = load<i32>(g + 8 * (k - i));
      const x = fPlanes + i * stride + 8 * xLow;
      const y = gPlanes + (k - i) * stride + 8 * yLow;
      convolve(columns, x, load<i32>(f + 8 * i, 4), y, load<i32>(g + 8 * (k - i), 4), first - xLow - yLow);
    }
    const result = results + 8 * k;
    store<i32>(result, pack(load<u32>(result), words, dropped, columns, 8, WIDTH, first, count), 4);
  }
}
