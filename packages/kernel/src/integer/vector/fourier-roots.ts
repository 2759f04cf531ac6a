// The table of `assembly/vector-fourier.ts`. Math.cos promises no accuracy, so the roots are made in fixed point.

/** Each root is a product of at most 100 numbers that are off by a few units, so far more than 53 bits are right. */
const BITS = 96n;
const ONE = 1n << BITS;
const UNIT = Number(ONE);

type Point = readonly [bigint, bigint];

const times = (x: Point, y: Point): Point => [
  (x[0] * y[0] - x[1] * y[1]) >> BITS,
  (x[0] * y[1] + x[1] * y[0]) >> BITS,
];

/** The point of the unit circle at half the angle, for an angle up to π/2. */
function halfway([cos, sin]: Point): Point {
  const square = (ONE + cos) << (BITS - 1n);
  let root = ONE;
  // Newton's iteration starts within 0.3 of the root, so seven steps give 96 bits.
  for (let i = 0; i < 7; i++) root = (root + square / root) >> 1n;
  return [root, (sin << BITS) / (2n * root)];
}

let table = new Float64Array(0);

/** For transforms of up to this many points, a power of two. The longest table so far is kept, and starts with all others. */
export function fourierRoots(points: number): Float64Array {
  const blocks = points / 4;
  if (table.length < 6 * blocks) {
    const roots: Point[] = [[ONE, 0n]];
    for (let step = halfway([0n, ONE]); roots.length < blocks; step = halfway(step))
      for (const root of [...roots]) roots.push(times(root, step));
    table = Float64Array.from(
      roots.flatMap((w) => {
        const square = times(w, w);
        return [...w, ...square, ...times(square, w)].map((part) => Number(part) / UNIT);
      }),
    );
  }
  return table.subarray(0, 6 * blocks);
}
