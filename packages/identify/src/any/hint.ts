import { gcd } from "@cm/bigmod";
import { classNumberUpTo } from "@cm/classpoly/internal";
import { toValue, valuesOf, type Written } from "@cm/polyz/internal";
import type { Identification } from "../polynomial/answer.js";
import { candidatesFromTrace } from "../polynomial/trace.js";
import { bitsOfTrace, survivors, traceOfJ } from "./filter.js";
import { integralRelations, type Relation } from "./relations.js";
import { isPowerOf } from "./scaled-roots.js";

/** A longer sum of the j would name a D past the limit on class polynomials. */
const LONGEST_TRACE = 300_000;
/** From this degree on, a sum of the j that fits some D under one relation all but rules out the others. */
const TELLING_DEGREE = 100;

/** Whether the product of the roots is ± a power of 2 or of 3, as it is under every relation but j = g and j = g³. */
function mayBeUnits(f: readonly Written[]): boolean {
  const ends = [toValue(f[0]), toValue(f[f.length - 1])];
  const common = gcd(ends[0], ends[1]);
  return [2, 3].some((prime) => ends.every((c) => isPowerOf(c / common, prime)));
}

/** Whether the top of a monic f names a D by j = g or j = g³. If not, the rest of a long input need not be converted. */
function topFits(f: readonly Written[], isOpen: (relation: Relation) => boolean): boolean {
  const h = f.length - 1;
  return integralRelations(valuesOf(f.slice(-4)))
    .filter((relation) => (relation.family === "j" || relation.family === "gamma2") && isOpen(relation))
    .some((relation) => candidatesFromTrace(traceOfJ(relation), h).some((D) => classNumberUpTo(D, h) === h));
}

/**
 * Whether `invariant: "any"` will very likely turn this no into a yes, because a relation other than the one that
 * was tried passes the cheap tests. Nothing is proven.
 *
 * @param coefficients Gives the polynomial, which is not always needed.
 */
export function suggestsOtherInvariant(
  answer: Identification,
  coefficients: () => readonly Written[],
): boolean {
  if (answer.hcp || (answer.degree >= TELLING_DEGREE && "discriminant" in answer.reason)) return false;
  const wasTried = ({ family, sign, exponent, power }: Relation) =>
    family === answer.invariant && (family !== "weber" || (sign === 1 && exponent === 0 && power === 24));
  const isOpen = (relation: Relation) => !wasTried(relation) && bitsOfTrace(relation) <= LONGEST_TRACE;
  const f = coefficients();
  if (!mayBeUnits(f)) {
    if (answer.invariant === "j" && answer.reason.kind === "not-integral") return false;
    if (f[answer.degree] === 1n && !topFits(f, isOpen)) return false;
  }
  const relations = integralRelations(valuesOf(f)).filter(isOpen);
  return !survivors(relations, answer.degree).next().done;
}
