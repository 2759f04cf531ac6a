import type { SmallForm } from "../../forms/reduced-forms.js";

/** log₂|x| for the nome x = e^(πiτ) at the point τ = (−b + √D)/2a of a form, roughly. */
export function nomeLog(D: number, { a }: SmallForm): number {
  return (-Math.PI * Math.LOG2E * Math.sqrt(-D)) / (2 * a);
}

/** The argument of that nome. It is at most π/2 in size. */
export function nomeAngle({ a, b }: SmallForm): number {
  return (-Math.PI * b) / (2 * a);
}
