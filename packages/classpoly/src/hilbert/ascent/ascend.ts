import type { IntegerArithmetic, Numerals } from "@cm/kernel/internal";
import type { Classes } from "../classes.js";
import { isTripleCover, thirdsOfTwo, weberInvariant } from "../weber/invariant.js";
import { decompose, pushForward, pushForwardInDecimal } from "./cubic-map.js";
import { TO_GAMMA2, TO_J } from "./poles.js";
import { withRootsCubedInDecimal, withRootsSquared } from "./root-powers.js";

/**
 * Squaring the roots of the Weber polynomial gives those of f⁸ or f₁⁸ (their cubes when 3 divides D), up to a power
 * of two. The cubic map then applies to w = f⁸ or −f₁⁸ for even D, and to w = 16/f⁸ for odd D. V is their polynomial.
 */
function belowCubicMap<N>(z: IntegerArithmetic<N>, W: readonly bigint[], { D, classNumber }: Classes) {
  const map = D % 3 === 0 ? TO_J : TO_GAMMA2;
  const { name, exponent, rootsOfTwo } = weberInvariant(D);
  const power = (8 * map.power) / exponent;
  // A whole power of two that the roots share is set aside, which makes the squarings shorter.
  const shared = Math.floor(thirdsOfTwo(D) / 3);
  const twos = power * (rootsOfTwo / 2 + shared);
  const reversed = W.toReversed().map((c, k) => z.from(c >> BigInt(shared * k)));
  const squared = z.retain(withRootsSquared(z, reversed, 31 - Math.clz32(power), classNumber + 1));
  const V =
    D % 2 === 0
      ? squared
          .reverse()
          .map((c, i) => ({ value: name === "f1" && i % 2 === 1 ? z.negate(c) : c, exponent: -twos * i }))
      : squared.map((value, i) => ({ value, exponent: (twos - 4 * map.power) * i }));
  return { V, map };
}

/** From the Weber polynomial of D to the polynomial of γ₂, or straight to H_D when 3 divides D. */
export function ascend<N>(
  z: IntegerArithmetic<N>,
  W: readonly bigint[],
  classes: Classes,
  onStep: () => void,
): N[] {
  const { V, map } = belowCubicMap(z, W, classes);
  onStep();
  const G = isTripleCover(classes.D) ? decompose(z, V, map) : pushForward(z, V, map);
  if (!G) throw new Error("A class polynomial came out with a denominator.");
  return G;
}

/** From the Weber polynomial of D to H_D in decimal. Where the last step is a formula, only its operands change base. */
export function ascendInDecimal<N>(
  z: IntegerArithmetic<N>,
  W: readonly bigint[],
  classes: Classes,
  onStep: () => void,
): Numerals {
  const { D } = classes;
  if (D % 3 === 0 && !isTripleCover(D)) {
    const { V, map } = belowCubicMap(z, W, classes);
    onStep();
    return pushForwardInDecimal(z, V, map);
  }
  const G = z.retain(ascend(z, W, classes, onStep));
  onStep();
  return D % 3 === 0 ? z.toDecimal(G) : withRootsCubedInDecimal(z, G);
}
