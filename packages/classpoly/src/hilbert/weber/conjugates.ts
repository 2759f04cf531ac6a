import type { SmallForm } from "../../forms/reduced-forms.js";
import type { Classes } from "../classes.js";
import { thirdsOfTwo, type WeberInvariant, weberInvariant } from "./invariant.js";

/** Weber's functions f, f₁ and f₂, by index. */
type WeberIndex = 0 | 1 | 2;

/**
 * A conjugate of the invariant without its {@link thirdsOfTwo}, in terms of the reduced form's point τ:
 * ζ₄₈^zeta · 2^(s/6) · F(τ)^±exponent, where F has this index, s is {@link sixthsOfTwo}, and odd D takes the minus sign.
 */
interface Conjugate {
  readonly index: WeberIndex;
  readonly zeta: number;
}

export function sixthsOfTwo(D: number): number {
  const { exponent, rootsOfTwo } = weberInvariant(D);
  return 3 * (D % 2 === 0 ? -rootsOfTwo : exponent - rootsOfTwo) - 2 * thirdsOfTwo(D);
}

/**
 * 4 · zeta + index stands for ζ₄₈^zeta · F(τ₀), where F has that index and τ₀ is the point of the form that was started from.
 */
type Value = number;

/** A form equivalent to that of τ₀, with the values of f, f₁ and f₂ at its own point in terms of those at τ₀. */
interface FormWithValues extends SmallForm {
  readonly f: Value;
  readonly f1: Value;
  readonly f2: Value;
}

const mod48 = (n: number) => ((n % 48) + 48) % 48;
const timesZeta = (value: Value, by: number): Value => value + 4 * by;
const indexOf = (value: Value) => (value & 3) as WeberIndex;
const zetaOf = (value: Value) => value >> 2;

function startAt(a: number, b: number, c: number): FormWithValues {
  return { a, b, c, f: 0, f1: 1, f2: 2 };
}

/** To τ + n, by f(τ + 1) = f₁(τ)/ζ, f₁(τ + 1) = f(τ)/ζ and f₂(τ + 1) = ζ² f₂(τ). */
function translate({ a, b, c, f, f1, f2 }: FormWithValues, n: number): FormWithValues {
  return {
    a,
    b: b - 2 * a * n,
    c: a * n * n - b * n + c,
    f: timesZeta(n & 1 ? f1 : f, -n),
    f1: timesZeta(n & 1 ? f : f1, -n),
    f2: timesZeta(f2, 2 * n),
  };
}

/** To −1/τ, which fixes f and swaps f₁ with f₂. */
function invert({ a, b, c, f, f1, f2 }: FormWithValues): FormWithValues {
  return { a: c, b: -b, c: a, f, f1: f2, f2: f1 };
}

/** An equivalent form with A prime to 6 and B divisible by 96. All numbers stay far below 2^53. */
function normalise(start: FormWithValues): FormWithValues {
  let form = start;
  for (let n = 0; form.a % 2 === 0 || form.a % 3 === 0; n++) form = invert(translate(start, n));
  // A⁴ is 1 modulo 48, so n = A³ B/2 solves B − 2An ≡ 0.
  const a = form.a % 48;
  return translate(form, mod48(a * a * a * ((form.b / 2) % 48)));
}

/** The function's value at the normalised form, and the power of ζ₄₈ that stands for the sign (2/A). */
function normalisedValue(invariant: WeberInvariant, start: FormWithValues) {
  const { a, f, f1 } = normalise(start);
  const sign = invariant.signed && (a % 8 === 3 || a % 8 === 5) ? 24 : 0;
  const value = invariant.name === "f" ? f : f1;
  return { index: indexOf(value), zeta: zetaOf(value), sign };
}

/** The conjugates that lie over the j-invariant of a reduced form of discriminant D: one, or three. */
function conjugatesOver(D: number, invariant: WeberInvariant, { a, b, c }: SmallForm): Conjugate[] {
  const { exponent } = invariant;
  const start = startAt(a, b, c);
  if (D % 2 === 0) {
    const { index, zeta, sign } = normalisedValue(invariant, start);
    return [{ index, zeta: mod48(exponent * zeta + sign) }];
  }
  // The classes of discriminant 4D over τ are those of 2σ, for the σ ~ τ whose form has an odd first
  // coefficient. There the invariant is a root of unity times f₁(2σ) = √2 / f₂(σ).
  return [start, invert(start), invert(translate(start, 1))]
    .filter((sigma) => sigma.a % 2 === 1)
    .map((sigma) => {
      const { zeta, sign } = normalisedValue(invariant, startAt(sigma.a, 2 * sigma.b, 4 * sigma.c));
      const { f2 } = sigma;
      return { index: indexOf(f2), zeta: mod48(exponent * (zeta - zetaOf(f2)) + sign) };
    });
}

/** A reduced form, with the conjugates over it by rising index. */
export interface Fibre extends SmallForm {
  readonly conjugates: readonly Conjugate[];
}

/**
 * The fibres, sorted by the direction in which their roots lie. Every second one then makes a polynomial whose roots are
 * spread as evenly as all are, and so little cancels in a product tree.
 */
export function fibresOf({ D, forms }: Classes): Fibre[] {
  const invariant = weberInvariant(D);
  const fibres = forms.map((form) => {
    const conjugates = conjugatesOver(D, invariant, form).sort((x, y) => x.index - y.index);
    const direction = conjugates.reduce(
      (key, { zeta }) => 25 * key + Math.min(zeta, 48 - zeta),
      conjugates[0].index >> 1,
    );
    return { a: form.a, b: form.b, c: form.c, conjugates, direction };
  });
  return fibres.sort((f, g) => f.direction - g.direction);
}
