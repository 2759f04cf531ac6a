import type { Command, Context, Outcome } from "./command.js";
import * as classFactors from "./commands/class-factors.js";
import * as classgroup from "./commands/classgroup.js";
import * as classpoly from "./commands/classpoly.js";
import * as construct from "./commands/construct.js";
import * as count from "./commands/count.js";
import * as discriminants from "./commands/discriminants.js";
import * as endo from "./commands/endo.js";
import * as identify from "./commands/identify.js";
import * as jInvariants from "./commands/j-invariants.js";
import * as limits from "./commands/limits.js";
import * as modpoly from "./commands/modpoly.js";
import * as screen from "./commands/screen.js";
import * as supersingular from "./commands/supersingular.js";
import * as volcano from "./commands/volcano.js";

/**
 * Every command, with its fields and examples. The flags, `cm batch`, the help, the manual and the playground
 * all read this table.
 *
 * @example
 * ```js
 * commands.find(({ name }) => name === "classgroup").fields[0].name; // "discriminant"
 * ```
 */
export const commands: readonly Command[] = [
  identify.row,
  endo.row,
  count.row,
  supersingular.row,
  classpoly.row,
  classgroup.row,
  discriminants.row,
  classFactors.row,
  modpoly.row,
  screen.row,
  construct.row,
  volcano.row,
  jInvariants.row,
  limits.row,
];

export type Runners = Readonly<Record<string, (request: never, context: Context) => Outcome>>;

/** The code of each command. It is listed apart, so that a page that only shows the rows can be bundled without it. */
export const runners: Runners = {
  identify: identify.run,
  endo: endo.run,
  count: count.run,
  supersingular: supersingular.run,
  classpoly: classpoly.run,
  classgroup: classgroup.run,
  discriminants: discriminants.run,
  "class-factors": classFactors.run,
  modpoly: modpoly.run,
  screen: screen.run,
  construct: construct.run,
  volcano: volcano.run,
  "j-invariants": jInvariants.run,
  limits: limits.run,
};

/** The commands that need no number fields and read no curves, in two sets. A program with only one starts sooner. */
export const polynomialRunners: Runners = { identify: identify.run, "class-factors": classFactors.run };
export const discriminantRunners: Runners = {
  classpoly: classpoly.run,
  classgroup: classgroup.run,
  discriminants: discriminants.run,
};
