import { enlarged, type Kernel } from "../load.js";

/** A long integer in kernel memory. `size` is its bit length, negated for a negative number. */
export interface Long {
  readonly address: number;
  readonly size: number;
}

/** The kernel functions that work on a range of a job, and that threads can therefore share. */
export type Pass = "splitRows" | "evaluateStrips" | "joinRows" | "sumSequences" | "convertPairs";

/** The kernel functions on vectors. Only `vector/kernel-vectors.ts` calls them, and knows their arguments. */
type VectorStep = "multiplyVectors" | "sumVectors" | "scaleVector" | "pickNumbers" | "leadingLimbs";

/** What `assembly/integer.entry.ts` exports. */
export interface IntegerExports
  extends Record<Pass, (job: number, from: number, to: number, scratch: number) => void>,
    Record<VectorStep, (target: number, ...operands: number[]) => number> {
  add(target: number, x: number, xSize: number, y: number, ySize: number): number;
  multiplyPolynomialColumns(
    results: number,
    words: number,
    dropped: number,
    f: number,
    fLength: number,
    g: number,
    gLength: number,
    scratch: number,
  ): void;
  pack(target: number, words: number, dropped: number, ...columns: number[]): number;
  readHex(target: number, text: number, length: number): number;
  writeHex(text: number, data: number, words: number): void;
  readDecimal(target: number, text: number, length: number): number;
  prepareWeights(weights: number, modulus: number): void;
  reduceDecimal(data: number, words: number, weights: number, modulus: number): number;
  writeDecimal(text: number, data: number, words: number): void;
  preparePanels(job: number, first: number, end: number, scratch: number): void;
  sameWords(x: number, y: number, words: number): number;
  shiftUp(target: number, data: number, words: number, bits: number): void;
  trailingZeros(data: number): number;
  prepareTable(table: number, p: number, capacity: number): void;
}

export function wordCount(size: number): number {
  return Math.ceil(Math.abs(size) / 32);
}

/** The largest bit length among the integers. */
export function longestOf(values: readonly Long[]): number {
  let bits = 0;
  for (let i = 0; i < values.length; i++) bits = Math.max(bits, Math.abs(values[i].size));
  return bits;
}

/** The kernel may read or write this far past the end of a block. */
const GUARD_BYTES = 64;

/** Kernel memory as a stack: blocks are taken from the top, and freed by lowering it. */
export class Heap {
  top = 0;
  bytes: Uint8Array;
  words: Int32Array;
  doubles: Float64Array;
  readonly encoder = new TextEncoder();
  readonly decoder = new TextDecoder();

  constructor(public kernel: Kernel<IntegerExports>) {
    this.bytes = new Uint8Array(kernel.memory.buffer);
    this.words = new Int32Array(kernel.memory.buffer);
    this.doubles = new Float64Array(kernel.memory.buffer);
  }

  /** A block with arbitrary contents. The call may replace `kernel` and the views, so no copy of them may be kept. */
  allocate(bytes: number, alignment = 8): number {
    const address = Math.ceil(this.top / alignment) * alignment;
    this.top = address + bytes;
    if (this.top + GUARD_BYTES > this.bytes.length) {
      this.kernel = enlarged(this.kernel, this.top + GUARD_BYTES + Math.min(this.top / 4, 2 ** 25));
      const { memory } = this.kernel;
      this.bytes = new Uint8Array(memory.buffer);
      this.words = new Int32Array(memory.buffer);
      this.doubles = new Float64Array(memory.buffer);
    }
    return address;
  }

  store(values: readonly number[]): number {
    const address = this.allocate(4 * values.length);
    this.words.set(values, address / 4);
    return address;
  }

  storeDoubles(values: ArrayLike<number>): number {
    const address = this.allocate(8 * values.length, 16);
    this.doubles.set(values, address / 8);
    return address;
  }

  /** Stores a list of integers as the kernel reads it. */
  storeList(values: readonly Long[]): number {
    const address = this.allocate(8 * values.length);
    for (let i = 0, at = address / 4; i < values.length; i++, at += 2) {
      this.words[at] = values[i].address;
      this.words[at + 1] = values[i].size;
    }
    return address;
  }

  /** Room for `count` results of `bytes` each, whose sizes the kernel will fill in. */
  allocateResults(count: number, bytes: number): Long[] {
    const first = this.allocate(count * bytes);
    const results: Long[] = [];
    for (let i = 0; i < count; i++) results.push({ address: first + i * bytes, size: 0 });
    return results;
  }

  /** Frees everything from `floor` up but these integers, and returns their new handles. */
  compact(values: readonly Long[], floor: number): Long[] {
    // From the first integer that an earlier move could overwrite, the rest are gathered above everything first.
    let total = 0;
    let safe = Number.POSITIVE_INFINITY;
    for (const { address, size } of values) {
      if (size !== 0 && address >= floor && address < floor + total) safe = Math.min(safe, total);
      total += 4 * wordCount(size);
    }
    safe = Math.min(safe, total);
    this.top = Math.max(this.top, floor + total);
    const gathered = this.allocate(total - safe);
    let offset = 0;
    const moved = values.map(({ size }) => {
      offset += 4 * wordCount(size);
      return { address: floor + offset - 4 * wordCount(size), size };
    });
    const copy = (i: number, to: number) =>
      this.bytes.copyWithin(to, values[i].address, values[i].address + 4 * wordCount(values[i].size));
    let direct = moved.length;
    for (; direct > 0 && moved[direct - 1].address >= floor + safe; direct--)
      copy(direct - 1, gathered + moved[direct - 1].address - floor - safe);
    for (let i = 0; i < direct; i++) if (moved[i].address !== values[i].address) copy(i, moved[i].address);
    this.bytes.copyWithin(floor + safe, gathered, gathered + total - safe);
    this.top = floor + total;
    return moved;
  }

  /** Reads the sizes that the kernel wrote into a stored list. */
  loadList(address: number, stored: readonly Long[]): Long[] {
    return stored.map((value, i) => ({ address: value.address, size: this.words[address / 4 + 2 * i + 1] }));
  }
}
