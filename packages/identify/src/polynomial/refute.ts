import { kronecker } from "@cm/bigmod";
import { isWordPrime, powMod } from "@cm/bigmod/internal";
import { decomposeDiscriminant } from "@cm/classpoly";
import { supersingularPolynomial } from "@cm/elliptic";
import { remaindersOf, type Written } from "@cm/polyz/internal";
import type { Reason } from "../verdict/verdict.js";

/** The first primes that do not split in Q(√D), as many as keep their product a safe integer. */
export function nonSplitPrimes(D: bigint): number[] {
  const { fundamental } = decomposeDiscriminant(D);
  const primes: number[] = [];
  for (let p = 2, product = 1; product * p <= Number.MAX_SAFE_INTEGER; p++) {
    if (!isWordPrime(p) || kronecker(fundamental, p) === 1) continue;
    primes.push(p);
    product *= p;
  }
  return primes;
}

/** Modulo a prime that is 1 modulo 3, only a third of the units are cubes. The product of these is below 2^53. */
const CUBE_PRIMES = [7, 13, 19, 31, 37, 43, 61, 67, 73, 79];

const productOf = (primes: readonly number[]) => primes.reduce((product, p) => product * p, 1);

/**
 * Looks at H(0) alone. For p ≤ 5 the only supersingular invariant is 0, so H_D(0) is a multiple of each such p
 * that does not split. And unless 3 divides D, it is a cube: the norm of −γ₂³.
 */
export function refuteByConstant(constant: bigint, D: bigint, nonSplit: readonly number[]): Reason | null {
  const prime = nonSplit.find((p) => p <= 5 && constant % BigInt(p) !== 0n);
  if (prime) return { kind: "ordinary-root", discriminant: D, prime: BigInt(prime) };
  if (D % 3n === 0n) return null;
  const residue = Math.abs(Number(constant % BigInt(productOf(CUBE_PRIMES))));
  const witness = CUBE_PRIMES.find((p) => powMod(residue % p, (p - 1) / 3, p) > 1);
  return witness ? { kind: "constant-term", discriminant: D, prime: BigInt(witness) } : null;
}

/** Whether H divides S · H′ modulo a small p, as it does when every root of H is a root of S. */
export function dividesProduct(H: ArrayLike<number>, S: readonly number[], p: number): boolean {
  // Sums stay below 2 · S.length · p², far inside the safe integers. Small ones that are not negative are the quickest.
  const rest = new Array<number>(H.length + S.length - 2).fill(0);
  for (let i = 1; i < H.length; i++) {
    const derivative = (i * H[i]) % p;
    for (let k = 0; k < S.length; k++) rest[i - 1 + k] += derivative * S[k];
  }
  for (let shift = S.length - 2; shift >= 0; shift--) {
    const quotient = p - (rest[shift + H.length - 1] % p);
    for (let i = 0; i < H.length; i++) rest[shift + i] += quotient * H[i];
  }
  for (let i = 0; i < rest.length; i++) if (rest[i] % p !== 0) return false;
  return true;
}

/**
 * Modulo a prime that does not split, every root of H_D is supersingular (Deuring). One pass over each
 * coefficient serves all the primes, and then each test is linear in the degree.
 */
export function refuteByReduction(
  H: readonly Written[],
  D: bigint,
  nonSplit: readonly number[],
): Reason | null {
  const modulus = productOf(nonSplit);
  const residues = remaindersOf(H, modulus).map((c) => (c < 0 ? c + modulus : c));
  const prime = nonSplit.find((p) => {
    const reduced = residues.map((c) => (c % p) | 0);
    return !dividesProduct(reduced, supersingularPolynomial(p).map(Number), p);
  });
  return prime ? { kind: "ordinary-root", discriminant: D, prime: BigInt(prime) } : null;
}
