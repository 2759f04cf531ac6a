import type { VectorSpace } from "@cm/kernel/internal";
import { type Ball, multiply, oneIn, picked, rotate, timesFractions, timesPowerOfTwo } from "../ball/ball.js";
import { exponential, pi, rootOf } from "../ball/elementary.js";
import { inverseRoot } from "../ball/root.js";

/** Constants carry this many more bits than the values made from them. */
const EXTRA_BITS = 32;

/** Gives one constant times ζ₉₆ to the power of each exponent. */
type Rotations = (exponents: readonly number[]) => Ball;

/** ζ₉₆ᵏ for k from 0 to 23. */
function quadrant(space: VectorSpace, precision: number): Ball {
  let table = oneIn(space);
  let step = inverseRoot(rotate(table, [2]), [48], [Math.PI / 48], precision);
  for (const length of [2, 4, 8, 16, 24]) {
    table = picked(table, [...Array(length).keys()], multiply(table, step, precision));
    step = multiply(step, step, precision);
  }
  return table;
}

function rotationsOf(table: Ball): Rotations {
  return (exponents) => {
    const reduced = exponents.map((exponent) => ((exponent % 96) + 96) % 96);
    return rotate(
      picked(
        table,
        reduced.map((n) => n % 24),
      ),
      reduced.map((n) => Math.floor(n / 24)),
    );
  };
}

/** Returns the function that gives the rotations of any constant, for values of up to `bits` bits. */
export function rotationsIn(space: VectorSpace, bits: number): (constant: Ball) => Rotations {
  const precision = bits + EXTRA_BITS;
  const table = quadrant(space, precision);
  return (constant) => rotationsOf(multiply(table, constant, precision));
}

/** e^(π√|D|/48), which all forms of D share. */
export function principalExponential(space: VectorSpace, D: number, bits: number): Ball {
  const precision = bits + EXTRA_BITS;
  const product = multiply(pi(space, precision), rootOf(space, -D, 2, precision), precision);
  return exponential(timesFractions(product, [{ re: 1, im: 0, denominator: 48 }]), precision);
}

/** 2^(sixths/6). */
export function powerOfTwo(space: VectorSpace, sixths: number, bits: number): Ball {
  const whole = Math.floor(sixths / 6);
  const rest = sixths - 6 * whole;
  const root = rest === 0 ? oneIn(space) : rootOf(space, 1 << rest, 6, bits + EXTRA_BITS);
  return timesPowerOfTwo(root, whole);
}
