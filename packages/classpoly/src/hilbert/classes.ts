import type { LIMITS } from "@cm/bigmod";
import { checkLimit } from "@cm/bigmod/internal";
import { type SmallForm, smallReducedForms } from "../forms/reduced-forms.js";

/** The classes of one discriminant. Inverse classes have conjugate values, so one of each pair is enough. */
export interface Classes {
  readonly D: number;
  readonly classNumber: number;
  /** The reduced forms with b ≥ 0. */
  readonly forms: readonly SmallForm[];
}

type LimitName = keyof typeof LIMITS;

function classesWithin(discriminant: bigint, size: LimitName, degree: LimitName): Classes {
  checkLimit(size, -discriminant);
  const D = Number(discriminant);
  const all = smallReducedForms(D, Number.MAX_SAFE_INTEGER) ?? [];
  checkLimit(degree, all.length);
  return { D, classNumber: all.length, forms: all.filter((form) => form.b >= 0) };
}

/** @throws `limit` if the polynomial of j or γ₂ over Z would be too large. */
export function classesOf(D: bigint): Classes {
  return classesWithin(D, "classPolynomialDiscriminant", "classPolynomialDegree");
}

/** For work that needs only the Weber polynomial over Z. @throws `limit` if even that would be too large. */
export function weberClassesOf(D: bigint): Classes {
  return classesWithin(D, "weberDiscriminant", "weberClassNumber");
}

/** Whether the class is its own inverse. */
export function isAmbiguous({ a, b, c }: SmallForm): boolean {
  return b === 0 || b === a || a === c;
}
