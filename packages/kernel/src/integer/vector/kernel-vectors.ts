// Vectors in kernel memory, laid out as `assembly/vector-rows.ts` says. The last row repeats a number that has no partner.

import { type Heap, type Long, wordCount } from "../heap.js";
import { fourierRoots } from "./fourier-roots.js";
import { firstColumn, pointsFor, widthFor } from "./product-plan.js";
import {
  type Fraction,
  type GaussianVector,
  type Leading,
  type Moduli,
  type VectorSpace,
  WINDOW_BITS,
} from "./vector.js";

const LIMB = 32;
const IDENTITY = [{ re: 1, im: 0, denominator: 1 }];

const rowsOf = (length: number) => (length + 1) >> 1;

/** Each number is its `limbs` limbs, times the base to the power `offset`. */
export class KernelVector implements GaussianVector {
  readonly stride: number;

  constructor(
    readonly space: KernelVectors,
    readonly length: number,
    readonly address: number,
    stride: number,
    readonly limbs: number,
    readonly offset: number,
  ) {
    this.stride = length === 1 ? 0 : stride;
  }

  times(other: KernelVector, dropped: number): KernelVector {
    const { space } = this;
    const { heap, step } = space;
    const length = Math.max(this.length, other.length);
    const m = this.limbs;
    const n = other.limbs;
    const offset = this.offset + other.offset - dropped / step;
    const cut = Math.max(0, -offset);
    if (m === 0 || n === 0 || cut > m + n) return new KernelVector(space, length, 0, 0, 0, 0);
    const first = Math.min(firstColumn(step, cut), m + n - 1);
    const points = pointsFor(step, m, n, first);
    const stride = LIMB * (m + n + 1 - cut);
    const address = heap.allocate(rowsOf(length) * stride, LIMB);
    const mark = heap.top;
    const table = points === 0 ? 0 : heap.storeDoubles(fourierRoots(points));
    const scratch = heap.allocate(LIMB * (4 * (m + n + 20) + 2 * points), LIMB);
    const limbs = heap.kernel.exports.multiplyVectors(
      address,
      rowsOf(length),
      this.address,
      this.stride,
      m,
      other.address,
      other.stride,
      n,
      cut,
      first,
      points,
      table,
      space.base,
      scratch,
    );
    heap.top = mark;
    return new KernelVector(space, length, address, stride, limbs, offset + cut);
  }

  shifted(bits: number): KernelVector {
    const { space } = this;
    const whole = Math.floor(bits / space.step);
    const rest = bits - whole * space.step;
    const x = rest === 0 ? this : space.sum([this], [1 << rest]);
    const offset = x.offset + whole;
    const cut = Math.min(x.limbs, Math.max(0, -offset));
    return new KernelVector(
      space,
      x.length,
      x.address + LIMB * cut,
      x.stride,
      x.limbs - cut,
      Math.max(0, offset),
    );
  }

  scaled(factors: readonly Fraction[]): KernelVector {
    const { space } = this;
    // A quotient has digits where the number has only implied zeros.
    const isExact = this.offset === 0 || factors.every((factor) => factor.denominator === 1);
    return (isExact ? this : space.sum([this], [1], 0)).mapped(factors, 1);
  }

  conjugate(): KernelVector {
    return this.mapped(IDENTITY, -1);
  }

  private mapped(factors: readonly Fraction[], sign: number): KernelVector {
    const { heap, base } = this.space;
    const length = Math.max(this.length, factors.length);
    const stride = LIMB * (this.limbs + 3);
    const address = heap.allocate(rowsOf(length) * stride, LIMB);
    const mark = heap.top;
    const list: number[] = [];
    for (let i = 0; i < factors.length; i += 2) {
      const f = factors[i];
      const g = factors[Math.min(i + 1, factors.length - 1)];
      list.push(f.re, g.re, f.im, g.im, f.denominator, g.denominator);
    }
    const stored = heap.storeDoubles(list);
    const limbs = heap.kernel.exports.scaleVector(
      address,
      rowsOf(length),
      this.address,
      this.stride,
      this.limbs,
      sign,
      stored,
      factors.length === 1 ? 0 : 48,
      base,
    );
    heap.top = mark;
    return new KernelVector(this.space, length, address, stride, limbs, this.offset);
  }

  picked(indices: readonly number[], more: KernelVector = this): KernelVector {
    const { heap } = this.space;
    const offset = Math.min(this.offset, more.offset);
    const room = Math.max(this.offset + this.limbs, more.offset + more.limbs) - offset;
    const count = 2 * rowsOf(indices.length);
    const address = heap.allocate((count / 2) * LIMB * room, LIMB);
    const mark = heap.top;
    heap.bytes.fill(0, address, mark);
    const list = heap.store([...indices, indices[indices.length - 1]]);
    const limbs = [this, more].map((x, i) =>
      heap.kernel.exports.pickNumbers(
        address,
        LIMB * room,
        x.offset - offset,
        list,
        count,
        i * this.length,
        x.length,
        x.address,
        x.stride,
        x.limbs,
      ),
    );
    heap.top = mark;
    return new KernelVector(this.space, indices.length, address, LIMB * room, Math.max(...limbs), offset);
  }

  /** Where in `doubles` the kernel has left the leading limbs, above the top of the heap. */
  private measure(): number {
    const { heap, step, base } = this.space;
    const limbs = Math.min(this.limbs, Math.ceil(WINDOW_BITS / step) + 1);
    const mark = heap.top;
    const target = heap.allocate(LIMB * (rowsOf(this.length) + 1), LIMB);
    const start = this.address + LIMB * (this.limbs - limbs);
    heap.kernel.exports.leadingLimbs(target, rowsOf(this.length), start, this.stride, limbs, base);
    heap.top = mark;
    return target / 8;
  }

  private get exponent(): number {
    return this.space.step * (this.offset + this.limbs - 1);
  }

  moduli(): Moduli {
    const at = this.measure();
    const { doubles } = this.space.heap;
    return {
      exponent: this.exponent,
      least: Math.sqrt(Math.min(doubles[at], doubles[at + 1])),
      most: Math.sqrt(Math.max(doubles[at + 2], doubles[at + 3])),
    };
  }

  leading(): Leading {
    const at = this.measure() + 4;
    const { doubles } = this.space.heap;
    const parts: number[] = [];
    for (let i = 0; i < this.length; i++)
      parts.push(doubles[at + 2 * i - (i & 1)], doubles[at + 2 * i - (i & 1) + 2]);
    return { exponent: this.exponent, parts };
  }

  realParts(): Long[] {
    const { heap, step } = this.space;
    const words = wordCount(step * (this.offset + this.limbs) + 2);
    const first = heap.allocate(4 * words * this.length);
    heap.bytes.fill(0, first, heap.top);
    const parts: Long[] = [];
    for (let i = 0, address = first; i < this.length; i++, address += 4 * words) {
      const row = this.address + (i >> 1) * this.stride + 8 * (i & 1);
      const size = heap.kernel.exports.pack(address, words, 0, row, LIMB, step, this.offset, this.limbs);
      parts.push({ address, size });
    }
    return parts;
  }
}

/** The vectors of one computation. They lie on the heap with its integers, and are freed as those are. */
export class KernelVectors implements VectorSpace {
  readonly step: number;
  readonly base: number;

  constructor(
    readonly heap: Heap,
    bits: number,
  ) {
    this.step = widthFor(bits);
    this.base = 1 << this.step;
  }

  of(value: bigint): KernelVector {
    const digits = (value < 0n ? -value : value).toString(2);
    const columns: number[] = [];
    for (let end = digits.length; end > 0; end -= this.step) {
      const limb = Number.parseInt(digits.slice(Math.max(0, end - this.step), end), 2);
      columns.push(limb, limb, 0, 0);
    }
    const row = new KernelVector(this, 1, this.heap.storeDoubles(columns), 0, columns.length / 4, 0);
    return this.sum([row], [value < 0n ? -1 : 1]);
  }

  fromDoubles(parts: readonly number[]): KernelVector {
    const columns: number[] = [];
    let largest = 1;
    for (let i = 0; i < parts.length; i += 4) {
      const k = Math.min(i + 2, parts.length - 2);
      columns.push(parts[i], parts[k], parts[i + 1], parts[k + 1]);
    }
    for (let i = 0; i < parts.length; i++) largest = Math.max(largest, Math.abs(parts[i]));
    let room = 2;
    for (; largest >= this.base; largest /= this.base) room++;
    // A carry out of one column is exact, however long it is.
    const row = new KernelVector(this, parts.length / 2, this.heap.storeDoubles(columns), LIMB, 1, 0);
    return this.summed([row], [1], 0, room);
  }

  sum(
    terms: readonly KernelVector[],
    weights: readonly number[],
    lowest = Number.POSITIVE_INFINITY,
  ): KernelVector {
    let offset = lowest;
    let end = 0;
    for (let i = 0; i < terms.length; i++) {
      offset = Math.min(offset, terms[i].offset);
      end = Math.max(end, terms[i].offset + terms[i].limbs);
    }
    return this.summed(terms, weights, offset, end - offset + 3);
  }

  private summed(
    terms: readonly KernelVector[],
    weights: readonly number[],
    offset: number,
    room: number,
  ): KernelVector {
    const { heap } = this;
    const list: number[] = [];
    let length = 1;
    for (let i = 0; i < terms.length; i++) {
      const term = terms[i];
      length = Math.max(length, term.length);
      list.push(term.address, term.stride, term.limbs, term.offset - offset, weights[i]);
    }
    const address = heap.allocate(rowsOf(length) * LIMB * room, LIMB);
    const mark = heap.top;
    const stored = heap.store(list);
    const limbs = heap.kernel.exports.sumVectors(
      address,
      room,
      rowsOf(length),
      stored,
      terms.length,
      this.base,
    );
    heap.top = mark;
    return new KernelVector(this, length, address, LIMB * room, limbs, offset);
  }

  scoped(work: () => readonly KernelVector[]): KernelVector[] {
    const { heap } = this;
    const mark = heap.top;
    const results = work();
    const sizes = results.map((x) => (rowsOf(x.length) - 1) * x.stride + LIMB * x.limbs);
    // The results may overlap each other, so they are gathered above everything first.
    const places = results.map((x, i) => {
      const place = heap.allocate(sizes[i], LIMB);
      heap.bytes.copyWithin(place, x.address, x.address + sizes[i]);
      return place;
    });
    heap.top = mark;
    return results.map((x, i) => {
      const address = heap.allocate(sizes[i], LIMB);
      heap.bytes.copyWithin(address, places[i], places[i] + sizes[i]);
      return new KernelVector(this, x.length, address, x.stride, x.limbs, x.offset);
    });
  }
}
