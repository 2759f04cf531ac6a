import { type Heap, type Long, longestOf, wordCount } from "./heap.js";
import { Numeral } from "./numeral.js";
import type { Workspace } from "./workspace.js";

/** The panels in memory at one time take about this much, which stays in the processor's caches. */
const TABLE_BYTES = 2 ** 21;
/** Counting a pair of integers as this many bytes puts eight in a piece, enough to repay fetching a panel. */
const PAIR_BYTES = 2 ** 12;

/** The same integers in words of the other base, 10^8 or 2^32, by `assembly/integer-convert.ts`. */
export function convert(
  workspace: Workspace,
  values: readonly Long[],
  to: "decimal" | "binary",
  onPiece?: () => void,
): Long[] {
  const { heap } = workspace;
  const inputs = values.length % 2 === 0 ? values : [...values, { address: 0, size: 0 }];
  const bits = Math.max(1, longestOf(inputs));
  const rows = to === "decimal" ? 2 * Math.floor(bits / 28) + 4 : 2 * wordCount(bits) + 2;
  // A panel gives 64 digits, which hold 212 bits, or 224 bits, which hold 8.4 decimal words.
  const panels = Math.ceil(to === "decimal" ? bits / 212 : wordCount(bits) / 8.4);
  const atOnce = Math.min(panels, Math.ceil(TABLE_BYTES / (32 * rows)));
  const results = heap.allocateResults(inputs.length, 32 * panels);
  const mark = heap.top;
  const outputs = heap.storeList(results);
  const digits = heap.allocate(64);
  const job = heap.store([
    Number(to === "decimal"),
    heap.storeList(inputs),
    outputs,
    rows,
    panels,
    heap.allocate(2 * rows * inputs.length),
    heap.allocate(8 * inputs.length),
    heap.allocate(4 * rows),
    heap.allocate(32 * rows * atOnce, 64),
    0,
    0,
  ]);
  const pairs = inputs.length / 2;
  for (let first = 0; first < panels; first += atOnce) {
    heap.kernel.exports.preparePanels(job, first, Math.min(panels, first + atOnce), digits);
    workspace.run("convertPairs", job, pairs, pairs * PAIR_BYTES, 256);
    onPiece?.();
  }
  heap.top = mark;
  return heap.loadList(outputs, results).slice(0, values.length);
}

/** The numeral of an integer in words of base 10^8. */
export function numeralOf(heap: Heap, { address, size }: Long): Numeral {
  if (size === 0) return Numeral.of(0n);
  const words = wordCount(size);
  const mark = heap.top;
  let start = heap.allocate(8 * words);
  const end = start + 8 * words;
  heap.kernel.exports.writeDecimal(start, address, words);
  while (heap.bytes[start] === 48) start++;
  heap.top = mark;
  return new Numeral(size < 0, heap.decoder.decode(heap.bytes.subarray(start, end)));
}

/** The integer of a numeral, in words of base 10^8. */
export function readNumeral(heap: Heap, { isNegative, digits }: Numeral): Long {
  const address = heap.allocate(4 * Math.ceil(digits.length / 8));
  const mark = heap.top;
  const start = heap.allocate(8 + digits.length) + 8;
  heap.encoder.encodeInto(digits, heap.bytes.subarray(start, start + digits.length));
  const size = heap.kernel.exports.readDecimal(address, start, digits.length);
  heap.top = mark;
  return { address, size: isNegative ? -size : size };
}

/** The remainders, as `%` gives them, by a positive safe integer. */
export function reduceNumerals(heap: Heap, numerals: readonly Numeral[], modulus: number): number[] {
  const start = heap.top;
  const weights = heap.allocate(512);
  heap.kernel.exports.prepareWeights(weights, modulus);
  const mark = heap.top;
  const remainders = numerals.map((numeral) => {
    const { address, size } = readNumeral(heap, numeral);
    heap.top = mark;
    const rest = heap.kernel.exports.reduceDecimal(address, wordCount(size), weights, modulus);
    return size < 0 ? 0 - rest : rest;
  });
  heap.top = start;
  return remainders;
}
