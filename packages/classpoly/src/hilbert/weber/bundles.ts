import type { Fibre } from "./conjugates.js";
import { weberInvariant } from "./invariant.js";
import { nomeLog } from "./nomes.js";

/** Forms whose values are of like size and come from one formula, so that they can be computed side by side. */
export interface Bundle {
  readonly forms: readonly Fibre[];
  /** The bits to compute with, for the smallest value to have as many as were asked. */
  readonly precision: number;
}

/** A bundle has at most this many forms, and this many bits in one ball. */
const [MOST_FORMS, MOST_BITS] = [64, 2 ** 19];
/** The powers of nomes differ in size by up to twice this many bits, which `inverseRoot` must be able to see. */
const DEEPEST_NOME = 100;
/** One more bundle costs as much as when forms times extra bits times all bits come to this (measured). */
const BUNDLE_COST = 1.2e7;
/** The roundings of an evaluation spoil fewer bits than this. */
const GUARD_BITS = 16;

/** The forms, sorted into bundles. */
export function bundlesOf(D: number, forms: readonly Fibre[], precision: number): Bundle[] {
  const invariant = weberInvariant(D);
  const depthOf = (form: Fibre) => -nomeLog(D, form) / 24;
  const most = 2 * Math.min(MOST_FORMS / 2, Math.ceil(MOST_BITS / precision / 2));
  const bundles: { forms: Fibre[]; precision: number }[] = [];
  /** The last bundle that takes f or f₁, and the last that takes f₂ alone. */
  const open: typeof bundles = [];
  for (const form of forms.toSorted((f, g) => f.a - g.a)) {
    const kind = form.conjugates[0].index >> 1;
    const bundle = open[kind];
    const depth = depthOf(bundle?.forms[0] ?? form);
    // A real factor may be as large as y to the power −4 · exponent, and a reciprocal loses as much as y⁴.
    const extra = (4 * invariant.exponent + 4) * (depth - depthOf(form));
    const count = (bundle?.forms.length ?? most) + 1;
    const isAlike =
      extra === 0 || (depth < DEEPEST_NOME && count * extra * (precision + extra) < BUNDLE_COST);
    if (count <= most && isAlike) {
      bundle.forms.push(form);
      bundle.precision = precision + GUARD_BITS + Math.ceil(extra);
    } else {
      open[kind] = { forms: [form], precision: precision + GUARD_BITS };
      bundles.push(open[kind]);
    }
  }
  return bundles;
}
