import { cofactorInverse, transformPrimes } from "../primes.js";
import type { Heap } from "./heap.js";

const MAX_PRIMES = 8;
/** The longest transform, in either dimension, is 2 to this power. */
export const MAX_ORDER = 20;
/** Tables up to this capacity stay in memory. A job that needs longer ones is long enough to build its own. */
const KEPT_CAPACITY = 2 ** 13;

const tableBytes = (capacity: number) => 16 + 8 * capacity;
/** The product of all the primes has this many digits in base 10^8, and fewer in base 2^32. */
export const MAX_DIGITS = MAX_PRIMES + 2;
const CONSTANT_WORDS = MAX_PRIMES + MAX_DIGITS * (MAX_PRIMES + 1);

let primes: readonly number[] | undefined;

function allPrimes(): readonly number[] {
  primes ??= transformPrimes(MAX_ORDER, MAX_PRIMES);
  return primes;
}

/** How many primes recover integers up to `bound` in size; Infinity if there are not enough. */
export function primesFor(bound: number): number {
  // The kernel needs a factor of 2.001. The rest covers rounding in the product and in the caller's bound.
  const needed = 2.002 * bound;
  let modulus = 1;
  for (let count = 1; count <= MAX_PRIMES; count++) {
    modulus *= allPrimes()[count - 1];
    if (modulus > needed && count >= 2) return count;
  }
  return Number.POSITIVE_INFINITY;
}

/** The constants that `assembly/integer-job.ts` describes. Digits are signed, and at most half the base. */
function remainderConstants(count: number, base: bigint): number[] {
  const used = allPrimes().slice(0, count).map(BigInt);
  const modulus = used.reduce((product, p) => product * p);
  const constants = new Array<number>(CONSTANT_WORDS).fill(0);
  used.forEach((p, i) => {
    constants[i] = Number(cofactorInverse(modulus, p));
  });
  [...used.map((p) => modulus / p), -modulus].forEach((value, term) => {
    for (let rest = value, at = MAX_PRIMES + term; rest !== 0n; at += MAX_PRIMES + 1) {
      const digit = (((rest % base) + (3n * base) / 2n) % base) - base / 2n;
      constants[at] = Number(digit);
      rest = (rest - digit) / base;
    }
  });
  return constants;
}

/** The tables of roots and the remainder constants in one kernel's memory, each filled on first use. */
export class PrimeTables {
  private readonly tables: number;
  private readonly constants: number;
  private preparedTables = 0;
  private readonly preparedConstants = new Set<number>();

  constructor(private readonly heap: Heap) {
    this.tables = heap.allocate(MAX_PRIMES * tableBytes(KEPT_CAPACITY), 16);
    this.constants = heap.allocate(8 * CONSTANT_WORDS * (MAX_PRIMES + 1));
  }

  /** The address of the first table, and the distance to the next. Long tables go on top of the heap. */
  tablesFor(count: number, length: number): [address: number, stride: number] {
    const kept = length <= KEPT_CAPACITY;
    const capacity = kept ? KEPT_CAPACITY : length;
    const stride = tableBytes(capacity);
    const address = kept ? this.tables : this.heap.allocate(count * stride, 16);
    for (let i = kept ? this.preparedTables : 0; i < count; i++) {
      this.heap.kernel.exports.prepareTable(address + i * stride, allPrimes()[i], capacity);
    }
    if (kept) this.preparedTables = Math.max(this.preparedTables, count);
    return [address, stride];
  }

  constantsFor(count: number, decimal: boolean): number {
    const address = this.constants + 4 * CONSTANT_WORDS * (2 * count + Number(decimal));
    if (!this.preparedConstants.has(address)) {
      this.heap.words.set(remainderConstants(count, decimal ? 10n ** 8n : 2n ** 32n), address / 4);
      this.preparedConstants.add(address);
    }
    return address;
  }
}
