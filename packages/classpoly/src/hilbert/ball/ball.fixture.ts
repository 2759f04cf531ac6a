import { plainArithmetic } from "@cm/kernel/internal";
import { type Ball, oneIn, timesPowerOfTwo } from "./ball.js";

export const space = plainArithmetic.vectors(0);

const TIMES_I = [{ re: 0, im: 1, denominator: 1 }];

/** The vector of these pairs of parts, on bigints. */
export function vectorOf(...numbers: (readonly [bigint, bigint])[]) {
  return numbers
    .map(([re, im]) => space.sum([space.of(re), space.of(im).scaled(TIMES_I)], [1, 1]))
    .reduce((all, next) => all.picked([...Array(all.length + 1).keys()], next));
}

export function twoTo(exponent: number): Ball {
  return { ...timesPowerOfTwo(oneIn(space), exponent), log: exponent };
}

/** A ball on bigints, with the parts of one of its centres. */
export function opened(z: Ball, index = 0) {
  const [re, negated] = [z.centre, z.centre.scaled(TIMES_I)].map((x) => plainArithmetic.realParts(x)[index]);
  return { ...z, re, im: -negated };
}
