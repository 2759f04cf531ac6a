// Lists of bigints to and from decimal. The kernel takes many integers of like length, and the engine the others.

import { magnitudeBits } from "../bits.js";
import type { Numeral } from "./numeral.js";
import { withKernelArithmetic } from "./session.js";

/** Shorter integers gain nothing by the kernel. For longer ones the engine wins, as it is not quadratic (measured). */
const [SHORTEST_DIGITS, LONGEST_DIGITS] = [2000, 250_000];
/** Fewer integers do not repay the kernel's table, and fewer digits in all do not repay loading it. */
const [FEWEST, FEWEST_DIGITS] = [64, 500_000];
/** This many at a time bound the memory. */
const MOST = 1024;

/** The positions of the integers that the kernel should take, in groups whose lengths differ at most fourfold. */
function groupsOf(digits: readonly number[]): number[][] {
  const suited = [...digits.keys()].filter(
    (i) => digits[i] >= SHORTEST_DIGITS && digits[i] <= LONGEST_DIGITS,
  );
  if (suited.reduce((total, i) => total + digits[i], 0) < FEWEST_DIGITS) return [];
  const groups: number[][] = [];
  for (const i of suited.sort((i, k) => digits[k] - digits[i])) {
    const last = groups.at(-1);
    if (last && last.length < MOST && 4 * digits[i] >= digits[last[0]]) last.push(i);
    else groups.push([i]);
  }
  return groups.filter((group) => group.length >= FEWEST);
}

/** The list, with those long numerals replaced by their values that the kernel converts sooner than the engine. */
export function parseNumerals(
  list: readonly (bigint | Numeral)[],
  onPiece?: () => void,
): (bigint | Numeral)[] {
  const result = [...list];
  for (const group of groupsOf(list.map((c) => (typeof c === "bigint" ? 0 : c.digits.length)))) {
    withKernelArithmetic(
      (z) => {
        for (const [k, value] of z.fromDecimal(group.map((i) => list[i] as Numeral)).entries())
          result[group[k]] = z.toBigInt(value);
      },
      { onPiece },
    );
  }
  return result;
}

/** The list, with those long bigints replaced by their numerals that the kernel converts sooner than the engine. */
export function writeNumerals(list: readonly (bigint | Numeral)[]): readonly (bigint | Numeral)[] {
  if (list.length < FEWEST) return list;
  const result = [...list];
  const digits = list.map((c) => (typeof c !== "bigint" ? 0 : 0.3 * magnitudeBits(c < 0n ? -c : c)));
  for (const group of groupsOf(digits)) {
    withKernelArithmetic((z) => {
      const numeral = z.toDecimal(group.map((i) => z.from(list[i] as bigint)));
      for (const [k, i] of group.entries()) result[i] = numeral(k);
    });
  }
  return result;
}
