import { checkBigIntBits } from "../bigint-limit.js";
import {
  type Formula,
  type IntegerArithmetic,
  type Numerals,
  product,
  type SumRequest,
  type Truncation,
} from "./arithmetic.js";
import { multiplyByColumns } from "./columns.js";
import { convert, numeralOf, readNumeral, reduceNumerals } from "./convert.js";
import { evaluateInKernel, evaluateOnDemand } from "./formula-job.js";
import { type Heap, type IntegerExports, type Long, wordCount } from "./heap.js";
import type { Numeral } from "./numeral.js";
import { sumInKernel } from "./partial-sums.js";
import { plainArithmetic } from "./plain.js";
import { type KernelVector, KernelVectors } from "./vector/kernel-vectors.js";
import type { Workspace } from "./workspace.js";

/**
 * Integer arithmetic in kernel memory, for the length of one computation. Hexadecimal text is the only
 * conversion to and from bigints that JavaScript does in linear time.
 */
export class KernelArithmetic implements IntegerArithmetic<Long> {
  readonly zero: Long = { address: 0, size: 0 };
  private readonly heap: Heap;
  /** Memory below this address is never freed. */
  private floor: number;

  /** `onPiece` is called every few milliseconds during long operations, and may throw to stop them. */
  constructor(
    private readonly workspace: Workspace,
    private readonly onPiece?: () => void,
  ) {
    this.heap = workspace.heap;
    this.heap.top = workspace.base;
    this.floor = workspace.base;
  }

  private get exports(): IntegerExports {
    return this.heap.kernel.exports;
  }

  from(value: bigint): Long {
    const text = value.toString(16);
    const sign = value < 0n ? 1 : 0;
    const address = this.heap.allocate(8 * Math.ceil(text.length / 16));
    const mark = this.heap.top;
    const start = this.heap.allocate(16 + text.length) + 16;
    this.heap.encoder.encodeInto(text, this.heap.bytes.subarray(start, start + text.length));
    const bits = this.exports.readHex(address, start + sign, text.length - sign);
    this.heap.top = mark;
    return { address, size: sign ? -bits : bits };
  }

  toBigInt({ address, size }: Long): bigint {
    if (size === 0) return 0n;
    checkBigIntBits(Math.abs(size));
    const words = wordCount(size);
    const mark = this.heap.top;
    const start = this.heap.allocate(8 + 8 * words) + 8;
    this.exports.writeHex(start, address, words);
    this.heap.bytes[start - 2] = 48;
    this.heap.bytes[start - 1] = 120;
    const magnitude = BigInt(
      this.heap.decoder.decode(this.heap.bytes.subarray(start - 2, start + 8 * words)),
    );
    this.heap.top = mark;
    return size < 0 ? -magnitude : magnitude;
  }

  fromDecimal(numerals: readonly Numeral[]): Long[] {
    const values = numerals.map((numeral) => readNumeral(this.heap, numeral));
    return convert(this.workspace, values, "binary", this.onPiece);
  }

  remaindersOf(numerals: readonly Numeral[], modulus: number): number[] {
    return reduceNumerals(this.heap, numerals, modulus);
  }

  toDecimal(values: readonly Long[]): Numerals {
    const converted = convert(this.workspace, values, "decimal", this.onPiece);
    return (index) => numeralOf(this.heap, converted[index]);
  }

  equals(x: Long, y: Long): boolean {
    return x.size === y.size && this.exports.sameWords(x.address, y.address, wordCount(x.size)) !== 0;
  }

  bitLength(x: Long): number {
    return Math.abs(x.size);
  }

  trailingZeros(x: Long): number {
    return x.size === 0 ? Number.POSITIVE_INFINITY : this.exports.trailingZeros(x.address);
  }

  negate(x: Long): Long {
    return { address: x.address, size: 0 - x.size };
  }

  add(x: Long, y: Long): Long {
    if (Math.abs(x.size) < Math.abs(y.size)) return this.add(y, x);
    if (y.size === 0) return x;
    const address = this.heap.allocate(4 * wordCount(x.size) + 4);
    return { address, size: this.exports.add(address, x.address, x.size, y.address, y.size) };
  }

  shift(x: Long, bits: number): Long {
    const length = Math.abs(x.size) + bits;
    if (x.size === 0 || length <= 0) return this.zero;
    const size = x.size < 0 ? -length : length;
    const whole = Math.floor(bits / 32);
    if (bits <= 0 && bits === 32 * whole) return { address: x.address - 4 * whole, size };
    // Shift up within words, then move the start: down over new zero words, or up past the dropped ones.
    const zeros = Math.max(0, whole);
    const address = this.heap.allocate(4 * (zeros + wordCount(x.size) + 1));
    this.heap.words.fill(0, address / 4, address / 4 + zeros);
    this.exports.shiftUp(address + 4 * zeros, x.address, wordCount(x.size), bits - 32 * whole);
    return { address: address + 4 * (zeros - whole), size };
  }

  evaluate(formula: Formula, operands: readonly (readonly Long[])[], truncation: Truncation = {}): Long[] {
    const result = evaluateInKernel(this.workspace, formula, operands, truncation, this.onPiece);
    if (result) return result;
    const plain = operands.map((f) => f.map((c) => this.toBigInt(c)));
    return plainArithmetic.evaluate(formula, plain, truncation).map((c) => this.from(c));
  }

  roughProduct(f: readonly Long[], g: readonly Long[], droppedWords: number): Long[] {
    return (
      multiplyByColumns(this.heap, f, g, droppedWords) ?? this.evaluate(product, [f, g], { droppedWords })
    );
  }

  evaluateToDecimal(formula: Formula, operands: readonly (readonly Long[])[]): Numerals {
    const converted = convert(this.workspace, operands.flat(), "decimal", this.onPiece);
    const decimal = operands.map((f) => converted.splice(0, f.length));
    const coefficient = evaluateOnDemand(this.workspace, formula, decimal, this.onPiece);
    if (!coefficient) return this.toDecimal(this.evaluate(formula, operands));
    return (index) => numeralOf(this.heap, coefficient(index));
  }

  partialSums(requests: readonly SumRequest<Long>[]): Long[][] {
    return sumInKernel(this.workspace, requests);
  }

  vectors(bits: number): KernelVectors {
    return new KernelVectors(this.heap, bits);
  }

  realParts(vector: KernelVector): Long[] {
    return vector.realParts();
  }

  /** A block with arbitrary contents, which any later call may move. */
  bytes(length: number): Uint8Array {
    const address = this.heap.allocate(length);
    return this.heap.bytes.subarray(address, address + length);
  }

  keepAll(): void {
    this.floor = this.heap.top;
  }

  retain(values: readonly Long[]): Long[] {
    return this.heap.compact(values, this.floor);
  }

  scoped(work: () => readonly Long[]): Long[] {
    const mark = this.heap.top;
    return this.heap.compact(work(), mark);
  }
}
