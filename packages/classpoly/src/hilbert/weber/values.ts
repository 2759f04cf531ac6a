// With y = e^(πiτ/24), x = y²⁴ and G(x) = 1 / ∏ (1 + x^(2n − 1)), Weber's functions are
// 1/f = y G(x), 1/f₁ = y G(−x) and f₂/√2 = y² G(−x²) = 1 / f f₁.

import type { VectorSpace } from "@cm/kernel/internal";
import type { SmallForm } from "../../forms/reduced-forms.js";
import { type Ball, keeping, measured, multiply, rotate } from "../ball/ball.js";
import { power } from "../ball/power.js";
import { inverseRoot, reciprocal } from "../ball/root.js";
import type { Bundle } from "./bundles.js";
import { productByEta } from "./by-eta.js";
import { productByTheta } from "./by-theta.js";
import { sixthsOfTwo } from "./conjugates.js";
import { powerOfTwo, principalExponential, rotationsIn } from "./constants.js";
import { weberInvariant } from "./invariant.js";
import { nomeAngle } from "./nomes.js";
import type { WeberProduct } from "./product.js";

/** From this precision on, Landen's transformation beats the series for η (measured). */
const THETA_BITS = 7000;

/**
 * Returns the function that gives the conjugates of a bundle: one ball, or three. No bundle may ask for
 * more than `bits` bits.
 */
export function weberValues(
  space: VectorSpace,
  D: number,
  bits: number,
  product: WeberProduct = bits < THETA_BITS ? productByEta(bits) : productByTheta,
): (bundle: Bundle) => Ball[] {
  const { exponent } = weberInvariant(D);
  const sign = D % 2 === 0 ? 1 : -1;
  const rotationsOf = rotationsIn(space, bits);
  const principal = rotationsOf(principalExponential(space, D, bits));
  const sixths = sixthsOfTwo(D);
  /** The constant factors of the values from f or f₁, and from f₂/√2. */
  const constants = [sixths, sixths + 3 * sign * exponent].map((n) =>
    rotationsOf(powerOfTwo(space, n, bits)),
  );

  /** At the form (a, b, c), y^−a = e^(π√|D|/48) · ζ₉₆^b. */
  function nomes(forms: readonly SmallForm[], precision: number): Ball {
    const angles = forms.map((form) => nomeAngle(form) / 24);
    const orders = forms.map(({ a }) => a);
    return measured(inverseRoot(principal(forms.map(({ b }) => b)), orders, angles, precision));
  }

  /** 1/f, 1/f₁ or f₂/√2 for each conjugate. */
  function functions({ forms, precision }: Bundle): Ball[] {
    const first = forms.map((form) => form.conjugates[0].index);
    const nome = nomes(forms, precision);
    const y = first[0] === 2 ? multiply(nome, nome, precision) : nome;
    // G is near 1 and is wanted to 2^−precision, so x needs only precision + log₂|x| significant bits.
    const x = power(y, 24, Math.max(64, Math.ceil(precision + 24 * y.log) + 8));
    const turns = first.map((index) => (index === 0 ? 0 : 2));
    if (forms[0].conjugates.length === 1) return product(rotate(x, turns), y, false, precision);
    const both = product(x, y, true, precision).map(measured);
    return [...both, multiply(both[0], both[1], precision)];
  }

  return (bundle) => {
    const { forms, precision } = bundle;
    return keeping(space, () => functions(bundle)).map((found, i) => {
      const { index } = forms[0].conjugates[i];
      const base = measured((index === 2) === sign > 0 ? found : reciprocal(found, precision));
      const constant = constants[index >> 1](forms.map((form) => 2 * form.conjugates[i].zeta));
      return multiply(power(base, exponent, precision), constant, precision);
    });
  };
}
