import { isAmbiguous } from "../classes.js";
import { type Fibre, sixthsOfTwo } from "./conjugates.js";
import type { WeberInvariant } from "./invariant.js";
import { nomeAngle, nomeLog } from "./nomes.js";

/**
 * About what the roots over a form and its inverse add to log₂ of the Mahler measure of the Weber polynomial, which is
 * near that of its largest coefficient. It only chooses the first precision to try.
 */
export function heightOver(D: number, invariant: WeberInvariant, form: Fibre): number {
  const exponent = D % 2 === 0 ? invariant.exponent : -invariant.exponent;
  const sixths = sixthsOfTwo(D);
  const xLog = nomeLog(D, form);
  // f, f₁ and f₂ are about x^(−1/24) (1 + x), x^(−1/24) (1 − x) and √2 x^(1/12).
  const second = Math.LOG2E * 2 ** xLog * Math.cos(nomeAngle(form));
  const logs = [second - xLog / 24, -second - xLog / 24, 0.5 + xLog / 12];
  let height = 0;
  for (const { index } of form.conjugates) height += Math.max(0, exponent * logs[index] + sixths / 6);
  return isAmbiguous(form) ? height : 2 * height;
}
