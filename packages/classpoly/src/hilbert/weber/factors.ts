// The factor of a Weber polynomial that belongs to each genus, made on this thread or by a team.

import type { Control } from "@cm/bigmod";
import { checkpoint } from "@cm/bigmod/internal";
import { type IntegerArithmetic, withKernelArithmetic } from "@cm/kernel/internal";
import { PrecisionLoss } from "../ball/ball.js";
import { realFactors } from "../ball/leaves.js";
import { type BallPolynomial, keepingPolynomials, multiplyFactors } from "../ball/product-tree.js";
import { isAmbiguous, weberClassesOf } from "../classes.js";
import { type Genera, sortByGenus } from "../genus/genera.js";
import type { RootsTask, Team } from "../threads/team.js";
import { bundlesOf } from "./bundles.js";
import { type Fibre, fibresOf } from "./conjugates.js";
import { isTripleCover } from "./invariant.js";
import { weberValues } from "./values.js";

/** Each thread gets about this many pieces, so that one that starts late still takes its share. */
const PIECES_PER_THREAD = 3;
/** The values at all forms of a share are in memory at once, so a share has at most this many bits. */
const SHARE_BITS = 2 ** 27;

/** The forms of each genus are dealt into `count` shares, of which this is number `index`. */
interface Share {
  readonly index: number;
  readonly count: number;
}

const bitsOfLeaf = (D: number, precision: number) => (isTripleCover(D) ? 7 : 3) * precision;

/** The product over one share of each genus. `onForms` is told of each bundle before its values are computed. */
function productsOver<N>(
  z: IntegerArithmetic<N>,
  { genera }: Genera<Fibre>,
  { D, precision }: Pick<RootsTask, "D" | "precision">,
  share: Share,
  onForms?: (count: number) => void,
): BallPolynomial<N>[] {
  const taken = genera.map((forms) => forms.filter((_, i) => i % share.count === share.index));
  const bundles = bundlesOf(D, taken.flat(), precision);
  const bits = Math.max(...bundles.map((bundle) => bundle.precision));
  const valuesAt = weberValues(z.vectors(bits), D, bits);
  const leaves = new Map<Fibre, BallPolynomial<N>[]>();
  for (const bundle of bundles) {
    const { forms } = bundle;
    onForms?.(forms.length);
    keepingPolynomials(z, () =>
      realFactors(z, valuesAt(bundle), forms.map(isAmbiguous), bundle.precision),
    ).forEach((leaf, i) => void leaves.set(forms[i], [leaf]));
  }
  return taken.flatMap((forms) => {
    const at = (i: number) => leaves.get(forms[i]) ?? [];
    return multiplyFactors(z, { count: forms.length, bits: bitsOfLeaf(D, precision), at }, precision);
  });
}

/** The least power of two that cuts the forms into parts of at most `limit` bits, as far as the smallest genus allows. */
function partsFor({ genera }: Genera<Fibre>, D: number, precision: number, limit: number) {
  const fewest = Math.min(...genera.map((forms) => forms.length));
  const bits = genera.reduce((total, forms) => total + forms.length, 0) * bitsOfLeaf(D, precision);
  let parts = 1;
  while (bits > parts * limit && 2 * parts <= fewest) parts *= 2;
  return { parts, fewest, bits };
}

/** The factor of each genus. */
export function genusFactors<N>(
  z: IntegerArithmetic<N>,
  sorted: Genera<Fibre>,
  task: Pick<RootsTask, "D" | "precision">,
  control?: Control,
  shareBits = SHARE_BITS,
): BallPolynomial<N>[] {
  const { parts: count, bits } = partsFor(sorted, task.D, task.precision, shareBits);
  const total = sorted.genera.flat().length;
  let done = 0;
  const onForms = (forms: number) => {
    checkpoint(control, "evaluating roots", done, total);
    done += forms;
  };
  const at = (index: number) =>
    keepingPolynomials(z, () => productsOver(z, sorted, task, { index, count }, onForms));
  return multiplyFactors(z, { count, bits: bits / count, at }, task.precision);
}

/** Returns the function that computes one piece of the task, or null if the precision is too low. */
export function prepareRoots(task: RootsTask): (piece: number) => BallPolynomial[] | null {
  const { D, characters, pieces, round, rounds } = task;
  let sorted: Genera<Fibre> | undefined;
  return (piece) =>
    withKernelArithmetic((z) => {
      try {
        sorted ??= sortByGenus(D, fibresOf(weberClassesOf(BigInt(D))), characters);
        const products = productsOver(z, sorted, task, {
          index: round + rounds * piece,
          count: rounds * pieces,
        });
        return products.map((f) => ({ ...f, centre: f.centre.map((c) => z.toBigInt(c)) }));
      } catch (error) {
        if (error instanceof PrecisionLoss) return null;
        throw error;
      }
    });
}

/**
 * The same factors, of which a team makes the shares. They wait as bigints until the tree takes them. It takes the
 * shares of one residue modulo a power of two before any of the next, so each residue is a round, made when first needed.
 */
export function sharedGenusFactors<N>(
  z: IntegerArithmetic<N>,
  sorted: Genera<Fibre>,
  { D, precision }: Pick<RootsTask, "D" | "precision">,
  team: Team,
  control?: Control,
  shareBits = SHARE_BITS,
): BallPolynomial<N>[] {
  const wanted = PIECES_PER_THREAD * team.count;
  const { parts: rounds, fewest, bits } = partsFor(sorted, D, precision, Math.min(8, wanted) * shareBits);
  const pieces = Math.min(wanted, Math.floor(fewest / rounds));
  const made = new Map<number, (BallPolynomial[] | null)[]>();

  function resultsOf(round: number) {
    const characters = sorted.radicands.length;
    const task: RootsTask = { kind: "roots", D, precision, characters, pieces, round, rounds };
    const compute = prepareRoots(task);
    const results = team.share(task, (piece) => {
      checkpoint(control, "evaluating roots", made.size * pieces + piece, rounds * pieces);
      return compute(piece);
    });
    if (results.includes(null)) throw new PrecisionLoss();
    made.set(round, results);
    return results;
  }

  function at(index: number): BallPolynomial<N>[] {
    const results = made.get(index % rounds) ?? resultsOf(index % rounds);
    // Each piece is used once, and is large enough to be worth letting go.
    const [products] = results.splice(Math.floor(index / rounds), 1, null);
    return (products ?? []).map((f) => ({ ...f, centre: f.centre.map((c) => z.from(c)) }));
  }

  return multiplyFactors(z, { count: rounds * pieces, bits: bits / (rounds * pieces), at }, precision);
}
