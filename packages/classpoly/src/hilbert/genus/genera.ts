import { wordJacobi } from "@cm/bigmod/internal";
import type { SmallForm } from "../../forms/reduced-forms.js";
import { isAmbiguous } from "../classes.js";

/**
 * The classes, sorted by r independent genus characters. The ith character is the action of a class on √dᵢ, a real
 * number in the ring class field, and the forms of `genera[g]` change its sign exactly if bit i of g is set.
 */
export interface Genera<Form> {
  readonly radicands: readonly number[];
  readonly genera: readonly (readonly Form[])[];
}

/** A character is used if it takes the largest genus to this share of its height, or less (measured). */
const WORTHWHILE = 0.85;

/** The discriminants q whose symbols (q/n) are constant on the n that one class represents (Gauss). Each divides D. */
function assignedCharacters(D: number): number[] {
  const found = D % 2 === 0 ? [...[[-4, 8], [-4], [-8], [], [-4], [-4], [8], []][(-D / 4) % 8]] : [];
  let rest = -D;
  while (rest % 2 === 0) rest /= 2;
  for (let p = 3; rest > 1; p += 2) {
    if (p * p > rest) p = rest;
    if (rest % p === 0) found.push(p % 4 === 1 ? p : -p);
    while (rest % p === 0) rest /= p;
  }
  return found;
}

/** Kronecker's (q/n), for an assigned character q and n > 0. For odd q that is (n/|q|), by reciprocity. */
function symbol(q: number, n: number): number {
  if (q % 2 !== 0) return wordJacobi(n, Math.abs(q));
  return n % 2 === 0 ? 0 : wordJacobi(q, n);
}

/** Bit i is set where the ith character is −1. A primitive form has a or c prime to each prime that divides D. */
function signature(characters: readonly number[], { a, c }: SmallForm): number {
  return characters.reduce((bits, q, i) => bits | (Number((symbol(q, a) || symbol(q, c)) < 0) << i), 0);
}

function parity(bits: number): number {
  let odd = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) odd ^= 1;
  return odd;
}

/** Up to `most` characters, each chosen to leave the largest genus with the least height. Each genus keeps the order of its forms. */
export function sortByGenus<Form extends SmallForm>(
  D: number,
  forms: readonly Form[],
  most: number,
): Genera<Form> {
  const characters = most > 0 ? assignedCharacters(D) : [];
  const signatures = forms.map((form) => signature(characters, form));
  // A form adds about 1/a to the height, in some unit.
  const heights = new Map<number, number>();
  for (const [i, form] of forms.entries())
    heights.set(signatures[i], (heights.get(signatures[i]) ?? 0) + (isAmbiguous(form) ? 1 : 2) / form.a);
  // Every class fixes √D, so a negative q acts as the positive D/q does.
  const candidates = Array.from({ length: 1 << characters.length }, (_, mask) => {
    const q = characters.reduce((product, q, i) => ((mask >> i) & 1 ? product * q : product), 1);
    return { mask, radicand: q > 0 ? q : D / q };
  }).sort((x, y) => x.radicand - y.radicand);

  type Choice = typeof candidates;
  const genusOf = (bits: number, choice: Choice) =>
    choice.reduce((genus, { mask }, i) => genus | (parity(bits & mask) << i), 0);
  const largest = (choice: Choice) => {
    const sums = new Array<number>(1 << choice.length).fill(0);
    for (const [bits, height] of heights) sums[genusOf(bits, choice)] += height;
    // An empty genus shows that the characters are dependent.
    return sums.includes(0) ? Number.POSITIVE_INFINITY : Math.max(...sums);
  };
  let chosen: Choice = [];
  while (chosen.length < most) {
    const choices = candidates.map((candidate) => [...chosen, candidate]);
    const sizes = choices.map(largest);
    const least = Math.min(...sizes);
    if (least > WORTHWHILE * largest(chosen)) break;
    chosen = choices[sizes.indexOf(least)];
  }
  const genera = Array.from({ length: 1 << chosen.length }, (): Form[] => []);
  for (const [i, form] of forms.entries()) genera[genusOf(signatures[i], chosen)].push(form);
  return { radicands: chosen.map(({ radicand }) => radicand), genera };
}
