import { describeInteger } from "@cm/bigmod/internal";
import { classNumberUpTo, differenceFromHilbert } from "@cm/classpoly/internal";
import { toValue, type Written } from "@cm/polyz/internal";
import type { MethodOptions, Verdict } from "../verdict/verdict.js";
import { nonSplitPrimes, refuteByConstant, refuteByReduction } from "./refute.js";
import { candidatesFromTrace } from "./trace.js";

/** Settles whether H is H_D: by cheap necessary conditions if they fail, and otherwise by computing H_D. */
function decideCandidate(H: readonly Written[], D: bigint, options: MethodOptions): Verdict {
  const { onStep } = options;
  const h = H.length - 1;
  const classNumber = classNumberUpTo(D, h);
  onStep?.(
    `D = ${D} has ${classNumber ?? `more than ${h}`} reduced form${classNumber === 1 ? "" : "s"}, and H has degree ${h}.`,
  );
  if (classNumber !== h)
    return { hcp: false, reason: { kind: "class-number", discriminant: D, classNumber } };

  const primes = nonSplitPrimes(D);
  const reason = refuteByConstant(toValue(H[0]), D, primes) ?? refuteByReduction(H, D, primes);
  if (reason) return { hcp: false, reason };
  onStep?.(
    `H passes the test for supersingular roots modulo ${primes.join(", ")}, which do not split in Q(√${D}).`,
  );

  const exponent = differenceFromHilbert(H, D, options);
  onStep?.(
    `H_${D} was computed exactly, and ${exponent === null ? "equals H" : `differs from H at x^${exponent}`}.`,
  );
  return exponent === null
    ? { hcp: true, discriminant: D }
    : { hcp: false, reason: { kind: "coefficient", discriminant: D, exponent } };
}

/** The default method, for a monic H: read D off the trace, try to refute it cheaply, and then prove it. */
export function decideByTrace(H: readonly Written[], options: MethodOptions = {}): Verdict {
  const h = H.length - 1;
  const trace = -toValue(H[h - 1]);
  const fitting = candidatesFromTrace(trace, h);
  options.onStep?.(
    `The roots of H sum to T = ${describeInteger(trace)}. For H_D, T is within ${h - 1}·e^(π√|D|/2) + ${2079 * h} of ` +
      `(−1)^D·e^(π√|D|), which leaves ${fitting.length === 0 ? "no D" : `D = ${fitting.join(", ")}`}.`,
  );
  if (fitting.length === 1) return decideCandidate(H, fitting[0], options);

  const candidates = fitting.filter((D) => classNumberUpTo(D, h) === h);
  if (fitting.length > 0)
    options.onStep?.(`With class number ${h}: ${candidates.join(", ") || "none of them"}.`);
  if (candidates.length === 1) return decideCandidate(H, candidates[0], options);
  // Two candidates of one class number occur only at degree 1, where the trace is the whole polynomial.
  for (const D of candidates) {
    const verdict = decideCandidate(H, D, options);
    if (verdict.hcp) return verdict;
  }
  return { hcp: false, reason: { kind: "trace", trace } };
}
