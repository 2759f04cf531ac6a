import { bitLength, type Control } from "@cm/bigmod";
import { checkLimit } from "@cm/bigmod/internal";
import type { IntegerArithmetic } from "@cm/kernel/internal";
import { exactPolynomial, type Shortening } from "../ball/product-tree.js";
import type { Classes } from "../classes.js";
import { sortByGenus } from "../genus/genera.js";
import { coordinates, denominatorOf, normOf } from "../genus/norm.js";
import type { Team } from "../threads/team.js";
import { type Fibre, fibresOf } from "./conjugates.js";
import { genusFactors, sharedGenusFactors } from "./factors.js";
import { heightOver } from "./height.js";
import { isTripleCover, thirdsOfTwo, weberInvariant } from "./invariant.js";
import { withoutCubeRoots, withTwos } from "./units.js";

/** More genus characters than this cost more in their norm than they save in precision (measured). */
const MOST_CHARACTERS = 3;
/** Each character needs this many bits of height to repay its sums and its norm (measured). */
const BITS_PER_CHARACTER = 500;
/** The norm is taken in one piece, which needs too much memory for a polynomial of more bits than this. */
const LARGEST_NORM_BITS = 3e9;

interface WeberOptions {
  readonly team?: Team;
  readonly control?: Control;
  readonly firstPrecision?: number;
  /** The most genus characters to use. Unless given, it depends on the size. */
  readonly characters?: number;
  /** It may be applied to the coefficients, to save memory. */
  readonly shorten?: Shortening;
}

/** Bits for rounding errors, and for cancellation in the product tree, which grows with the degree (measured). */
function guardBits(degree: number): number {
  return 32 + 3.5 * Math.sqrt(degree);
}

/** The polynomial of the Weber invariant of D, constant first. This frees all other integers of `z`. */
export function computeWeberPolynomial<N>(
  z: IntegerArithmetic<N>,
  classes: Classes,
  options: WeberOptions = {},
): bigint[] {
  const { D, classNumber } = classes;
  const forms = fibresOf(classes);
  const { team, control } = options;
  const degree = isTripleCover(D) ? 3 * classNumber : classNumber;
  const invariant = weberInvariant(D);
  const heights = new Map(forms.map((form) => [form, heightOver(D, invariant, form)]));
  const heightOf = (some: readonly Fibre[]) => some.reduce((sum, form) => sum + (heights.get(form) ?? 0), 0);
  const height = heightOf(forms);
  checkLimit("weberBits", degree * height);
  const affordable = degree * height > LARGEST_NORM_BITS ? 0 : Math.floor(height / BITS_PER_CHARACTER);
  const sorted = sortByGenus(D, forms, options.characters ?? Math.min(MOST_CHARACTERS, affordable));
  const { radicands, genera } = sorted;
  const needed = Math.max(...genera.map(heightOf));
  const spare = guardBits(degree / genera.length) + bitLength(denominatorOf(radicands));
  const thirds = thirdsOfTwo(D);
  const evaluate = (precision: number) => {
    const factors = team
      ? sharedGenusFactors(z, sorted, { D, precision }, team, control)
      : genusFactors(z, sorted, { D, precision }, control);
    return coordinates(
      z,
      factors.map((f) => withoutCubeRoots(z, f, thirds, precision)),
      radicands,
      precision,
    );
  };
  // A norm needs the coordinates whole.
  const shorten = radicands.length === 0 ? options.shorten : undefined;
  const rounded = exactPolynomial(z, options.firstPrecision ?? needed + spare, evaluate, shorten);
  return normOf(z, withTwos(rounded, degree / genera.length + 1, thirds), radicands);
}
