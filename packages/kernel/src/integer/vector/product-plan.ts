// How `assembly/vector-product.ts` is to multiply rows of m and n limbs, each at most B/2 in size, so that every
// column is exact.

import { orderOf } from "../../bits.js";

/** Up to this many bits, transforms gain less than their narrower limbs lose (measured). */
const SUMMED_BITS = 4500;
/** The widest limbs leave room for sums of 511 products. */
const WIDEST = 22;
/** Factors may be this much longer than was planned for, and still go through transforms. */
const SPARE_BITS = 400;
/** A level of transforms costs for each point as much as this many of the products that a column sums (measured). */
const POINT_COST = 2.6;

/**
 * With roots of unity that are rounded to nearest, a cyclic product of 2^k ≥ 16 points is off in each column by less
 * than 8k · 2^−53 times the product of the Euclidean norms of its factors (Percival's bound, with Brent, Percival and
 * Zimmermann's √5 for a complex product): three transforms have k sums and at most k/2 products each, so the factor is
 * 3k + 1.5k (√5 + 1/√2) + √5. The norms multiply to at most √(mn) B²/2, and the error must be below 1/2.
 */
function transformIsExact(width: number, m: number, n: number, points: number): boolean {
  return 8 * orderOf(points) * Math.sqrt(m * n) * (1 << width) * (1 << width) < Number.MAX_SAFE_INTEGER;
}

/** The bits in a limb, for numbers of about this many bits. */
export function widthFor(bits: number): number {
  if (bits <= SUMMED_BITS) return WIDEST;
  for (let width = WIDEST; ; width--) {
    const limbs = Math.ceil((bits + SPARE_BITS) / width);
    if (transformIsExact(width, limbs, limbs, 2 * limbs)) return width;
  }
}

/**
 * The lowest column that matters to a product without its `dropped` low limbs. Columns are at most 2^53, so those
 * that end 55 bits below the result change it by little more than 1/4. Rounding off the other limbs adds about 1/2.
 */
export function firstColumn(width: number, dropped: number): number {
  return Math.max(0, dropped + 1 - Math.ceil(55 / width));
}

/** How many products of limbs fall in the last `columns` columns, roughly. */
function productsIn(columns: number, shorter: number): number {
  return columns <= shorter ? (Math.max(0, columns) * columns) / 2 : shorter * (columns - shorter / 2);
}

/**
 * The points of the cheapest cyclic product that gives the columns from `first` on, or 0 to sum them all. The columns
 * past its last point are summed too. They wrap around, but only onto columns below `first`.
 */
export function pointsFor(width: number, m: number, n: number, first: number): number {
  const shorter = Math.min(m, n);
  const columns = m + n - 1;
  // Sums of two limbs are at most B in size, and a column needs room for its carry.
  if ((shorter + 1) * (1 << width) * (1 << width) > Number.MAX_SAFE_INTEGER + 1)
    throw new Error("A vector is too long for its limbs.");
  let best = 0;
  let least = productsIn(columns - first, shorter);
  const fewest = 1 << orderOf(Math.max(16, m, n, columns - first));
  for (let points = fewest; points <= 2 * fewest; points *= 2) {
    const cost = POINT_COST * points * orderOf(points) + productsIn(columns - points, shorter);
    if (cost >= least || !transformIsExact(width, m, n, points)) continue;
    best = points;
    least = cost;
  }
  return best;
}
