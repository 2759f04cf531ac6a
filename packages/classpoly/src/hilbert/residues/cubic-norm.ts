import { combine, type ResidueRing, type Residues } from "./residue-ring.js";

/** The relation z³ = c₀ + c₁z + c₂z² + x·z (if `term` is 1) or − x·z² (if it is 2), with small integers cᵢ. */
export interface Cubic {
  readonly constants: readonly [bigint, bigint, bigint];
  readonly term: 1 | 2;
}

/** A + Bz + Cz², for polynomials in x. */
type Element = readonly [bigint[], bigint[], bigint[]];

/** A step adds a few bits to each coefficient, so one reduction serves this many (measured). */
export const STEPS_PER_REDUCTION = 48;

/** Up to this length, Horner's rule beats joining two halves by products (measured). */
const HORNER_LENGTH = 800;

function addMultiple(target: bigint[], source: Residues, factor: bigint): void {
  if (factor === 0n) return;
  while (target.length < source.length) target.push(0n);
  for (let i = 0; i < source.length; i++) target[i] += factor * source[i];
}

/** The element times z, plus a constant. This overwrites its argument. */
function timesZ([A, B, C]: Element, { constants, term }: Cubic, constant: bigint): Element {
  addMultiple(A, C, constants[1]);
  addMultiple(B, C, constants[2]);
  const target = term === 1 ? A : B;
  while (C.length > 0 && target.length <= C.length) target.push(0n);
  if (term === 1) for (let i = 0; i < C.length; i++) target[i + 1] += C[i];
  else for (let i = 0; i < C.length; i++) target[i + 1] -= C[i];
  for (let i = 0; i < C.length; i++) C[i] *= constants[0];
  C[0] = (C[0] ?? 0n) + constant;
  return [C, A, B];
}

const reduced = (ring: ResidueRing, [A, B, C]: Element): Element => [
  ring.reduce(A),
  ring.reduce(B),
  ring.reduce(C),
];

/** The element times 1, z and z²: the matrix of multiplication by it. */
function matrixOf(ring: ResidueRing, element: Element, cubic: Cubic): Element[] {
  const rows = [element];
  for (let i = 0; i < 2; i++) rows.push(timesZ(reduced(ring, rows[i]), cubic, 0n));
  return rows;
}

/** low + high · matrix. */
function multiplyAdd(ring: ResidueRing, low: Element, high: Element, matrix: readonly Element[]): Element {
  const column = (k: number) =>
    high.reduce(
      (sum, f, i) => combine(sum, ring.multiply(f, matrix[i][k], Number.POSITIVE_INFINITY), 1n),
      low[k],
    );
  return reduced(ring, [column(0), column(1), column(2)]);
}

/** V(z), by Horner's rule. That takes quadratic time, but only in sums of residues. */
function byHorner(ring: ResidueRing, V: Residues, cubic: Cubic): Element {
  let value: Element = [[], [], []];
  for (let done = 1; done <= V.length; done++) {
    value = timesZ(value, cubic, V[V.length - done]);
    if (done % STEPS_PER_REDUCTION === 0) value = reduced(ring, value);
  }
  return reduced(ring, value);
}

/** V(z), from blocks of at most `longest` coefficients that are joined in pairs. */
function evaluate(ring: ResidueRing, V: Residues, cubic: Cubic, longest: number): Element {
  let length = V.length;
  while (length > longest) length = Math.ceil(length / 2);
  const count = Math.ceil(V.length / length);
  let blocks = Array.from({ length: count }, (_, i) => {
    ring.report(i, count);
    return byHorner(ring, V.slice(i * length, (i + 1) * length), cubic);
  });
  let matrix: Element[] | undefined;
  while (blocks.length > 1) {
    const power: Element = matrix
      ? multiplyAdd(ring, [[], [], []], matrix[0], matrix)
      : byHorner(ring, [...new Array<bigint>(length).fill(0n), 1n], cubic);
    const step = matrixOf(ring, power, cubic);
    blocks = blocks.flatMap((low, i, all) => {
      if (i % 2 === 1) return [];
      ring.report(count - 1, count);
      return [i + 1 < all.length ? multiplyAdd(ring, low, all[i + 1], step) : low];
    });
    matrix = step;
  }
  return blocks[0];
}

/** The product of V(z) over the three roots of the cubic, a polynomial in x of the degree of V. It needs no division. */
export function cubicNorm(ring: ResidueRing, V: Residues, cubic: Cubic, longest = HORNER_LENGTH): bigint[] {
  // The norm is the determinant of V, zV and z²V.
  const rows = matrixOf(ring, evaluate(ring, V, cubic, longest), cubic);
  const times = (f: Residues, g: Residues) => ring.multiply(f, g, V.length);
  let norm = V.map(() => 0n);
  for (let i = 0; i < 3; i++) {
    const [k, l] = [(i + 1) % 3, (i + 2) % 3];
    const minor = combine(times(rows[1][k], rows[2][l]), times(rows[1][l], rows[2][k]), -1n);
    norm = combine(norm, times(rows[0][i], minor), 1n);
  }
  return norm;
}
