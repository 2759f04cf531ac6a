/**
 * A class invariant g = ±(F(τ)^exponent / √2^rootsOfTwo), after Weber, Birch and Schertz, at points of
 * discriminant −4m. The sign is (2/A) if `signed`. Its polynomial has integer coefficients.
 */
export interface WeberInvariant {
  readonly name: "f" | "f1";
  readonly exponent: number;
  readonly rootsOfTwo: number;
  readonly signed: boolean;
}

function byResidue(m: number): WeberInvariant {
  switch (m % 8) {
    case 7:
      return { name: "f", exponent: 1, rootsOfTwo: 1, signed: true };
    case 3:
      return { name: "f", exponent: 1, rootsOfTwo: 0, signed: false };
    case 1:
      return { name: "f", exponent: 2, rootsOfTwo: 1, signed: true };
    case 5:
      return { name: "f", exponent: 4, rootsOfTwo: 2, signed: false };
    case 4:
      return { name: "f1", exponent: 4, rootsOfTwo: 3, signed: true };
    case 0:
      return { name: "f1", exponent: 8, rootsOfTwo: 0, signed: false };
    default:
      return { name: "f1", exponent: 2, rootsOfTwo: 1, signed: true };
  }
}

const mOf = (D: number) => (D % 2 === 0 ? -D / 4 : -D);

/** The invariant for D, where m is −D/4 or, for odd D, −D. When 3 divides D only its cube is one. */
export function weberInvariant(D: number): WeberInvariant {
  const invariant = byResidue(mOf(D));
  if (D % 3 !== 0) return invariant;
  return { ...invariant, exponent: 3 * invariant.exponent, rootsOfTwo: 3 * invariant.rootsOfTwo };
}

/** Whether three values of the invariant lie over each j, as the order of conductor 2 has 3h classes. */
export function isTripleCover(D: number): boolean {
  return -D % 8 === 3;
}

/**
 * The t for which the invariant is known to be 2^(t/3) times a unit, or else 0. For m ≡ 3 modulo 8, f³/2 is a unit
 * (Weber; Berndt, Chan and Zhang).
 */
export function thirdsOfTwo(D: number): number {
  return mOf(D) % 8 === 3 ? weberInvariant(D).exponent : 0;
}
