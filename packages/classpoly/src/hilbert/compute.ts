import type { Control } from "@cm/bigmod";
import { checkpoint } from "@cm/bigmod/internal";
import {
  type IntegerArithmetic,
  Numeral,
  type Numerals,
  plainArithmetic,
  withKernelArithmetic,
} from "@cm/kernel/internal";
import { textLength, valuesOf, type Written } from "@cm/polyz/internal";
import { ascend, ascendInDecimal } from "./ascent/ascend.js";
import { withRootsCubed } from "./ascent/root-powers.js";
import type { Shortening } from "./ball/product-tree.js";
import type { Classes } from "./classes.js";
import { hilbertPolynomialDirectly } from "./direct.js";
import { type Team, type Threads, teamFor } from "./threads/team.js";
import { isTripleCover, weberInvariant } from "./weber/invariant.js";
import { computeWeberPolynomial } from "./weber/polynomial.js";

/** The options of every computation of a class polynomial. */
export interface ComputeOptions extends Control {
  /** Worker threads, from `createThreads` of `@cm/classpoly/node`. */
  readonly threads?: Threads;
}

/** Up to this class number, j itself is quicker than the Weber route (measured). */
const DIRECT_CLASS_NUMBER = 6;
/** Below this size of H_D, loading the kernel costs more than it saves (measured). */
const KERNEL_BITS = 40_000;

/** A bit is 0.3 digits, so text with this many digits for each bit of H_D holds most of it. */
const DECIMAL_SHARE = 0.2;

/** About how many bits H_D has in all: a form and its inverse each add π√|D| / a to the logarithmic height. */
function sizeOf({ D, classNumber, forms }: Classes): number {
  return classNumber * 4.5 * Math.sqrt(-D) * forms.reduce((sum, form) => sum + 2 / form.a, -1);
}

/** About how long one thread takes for W, when H_D has this size (measured). */
function weberSeconds(D: number, size: number): number {
  return (size * weberInvariant(D).exponent) / (isTripleCover(D) ? 2.5e8 : 1.5e9);
}

/** About how many bits of H_D one thread makes from W in a second (measured). */
const ASCENT_RATE = 1.4e8;

/** The progress of the three steps from the Weber polynomial to H_D. */
class AscentProgress {
  private begun = 0;

  constructor(private readonly control: Control) {}

  /** Before the ascent this says nothing, because the evaluation of the roots reports its own progress. */
  report(): void {
    if (this.begun > 0) checkpoint(this.control, "passing from Weber's invariant to j", this.begun - 1, 3);
  }

  advance(): void {
    this.begun++;
    this.report();
  }
}

/** The stages of one computation, on the arithmetic and the threads that suit its size. */
export class Computation<N> {
  private constructor(
    readonly z: IntegerArithmetic<N>,
    private readonly classes: Classes,
    private readonly team: Team | undefined,
    private readonly control: Control,
    private readonly progress: AscentProgress,
  ) {}

  static weber(classes: Classes, options: ComputeOptions, shorten?: Shortening): bigint[] {
    return Computation.run(classes, options, (computation) => computation.weber(shorten), false);
  }

  static run<T>(
    classes: Classes,
    options: ComputeOptions,
    work: <N>(computation: Computation<N>) => T,
    ascends = true,
  ): T {
    const size = sizeOf(classes);
    const team = teamFor(options.threads, weberSeconds(classes.D, size) + (ascends ? size / ASCENT_RATE : 0));
    const progress = new AscentProgress(options);
    const start = <N>(z: IntegerArithmetic<N>) => work(new Computation(z, classes, team, options, progress));
    if (size < KERNEL_BITS) return start(plainArithmetic);
    const session = { onPiece: () => progress.report() };
    return team
      ? team.withWorkspace((workspace) => withKernelArithmetic(start, { ...session, workspace }))
      : withKernelArithmetic(start, session);
  }

  private weber(shorten?: Shortening): bigint[] {
    const { team, control } = this;
    return computeWeberPolynomial(this.z, this.classes, { team, control, shorten });
  }

  /** The polynomial of γ₂, or H_D when 3 divides D. */
  ascended(): N[] {
    const W = this.weber();
    this.progress.advance();
    return ascend(this.z, W, this.classes, () => this.progress.advance());
  }

  hilbert(): N[] {
    const { z, classes } = this;
    if (classes.classNumber <= DIRECT_CLASS_NUMBER)
      return hilbertPolynomialDirectly(classes).map((c) => z.from(c));
    const G = this.ascended();
    this.progress.advance();
    return classes.D % 3 === 0 ? G : withRootsCubed(z, z.retain(G));
  }

  /** The coefficients of H_D in decimal. */
  hilbertInDecimal(): Numerals {
    const { z, classes } = this;
    if (classes.classNumber <= DIRECT_CLASS_NUMBER) return z.toDecimal(this.hilbert());
    const W = this.weber();
    this.progress.advance();
    return ascendInDecimal(z, W, classes, () => this.progress.advance());
  }

  /** The highest exponent at which a polynomial differs from H_D, or −1. They meet in the base that it is mostly in. */
  difference(polynomial: readonly Written[]): number {
    const { z } = this;
    if (textLength(polynomial) > DECIMAL_SHARE * sizeOf(this.classes)) {
      const numeral = this.hilbertInDecimal();
      return polynomial.findLastIndex(
        (c, i) => !numeral(i).equals(typeof c === "bigint" ? Numeral.of(c) : c),
      );
    }
    const H = valuesOf(polynomial, this.control);
    // With a team, this thread converts H while the workers are still starting, and H stays in the kernel to
    // the end. Alone it gains nothing by that, and saves the memory by converting H last.
    const loaded = this.team && H.map((c) => z.from(c));
    z.keepAll();
    return this.hilbert().findLastIndex((c, i) => !z.equals(c, loaded?.[i] ?? z.from(H[i])));
  }
}
