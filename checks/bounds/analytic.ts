import type { Bounds } from "./bounds.js";

/** Balls, tails of series, and the rounding of class polynomials. */
export const ANALYTIC: readonly Bounds[] = [
  {
    file: "classpoly/src/float/bounds.ts",
    test: "classpoly/src/hilbert/ball/radii.test.ts",
    drops: [
      ["rounding of a radius", "1 + 1 / 0x10000000000", "1"],
      ["rounding of a logarithm", "1 / 0x100000;", "0;"],
      ["rounding of a large logarithm", "1 / 0x100000;", "1 / 0x4000000;"],
      ["underflow of a power", "return exp2Above(-EXPONENT_RANGE)", "return 0"],
    ],
  },
  {
    file: "classpoly/src/float/bounds.ts",
    test: "classpoly/src/hilbert/ball/ball.test.ts",
    drops: [
      ["chord above 2^x", " * (1 + (x - whole))", ""],
      ["length of the series of log", "let k = 23", "let k = 5"],
      ["logarithm of a sum", "Math.min(1, Math.LOG2E * exp2Above(-Math.abs(x - y)))", "0"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/ball.ts",
    test: "classpoly/src/hilbert/ball/radii.test.ts",
    drops: [
      ["rounding in a rescaling", "(shift < 0 ? ROUNDING : 0)", "0"],
      ["radius of a rescaling", "scaledRadius(z.radius, scale - z.scale)", "0"],
      ["radius with an error added", "scaledRadius(1, log + z.scale)", "0"],
      ["size with an error added", "log2OfSum(z.log, log)", "z.log"],
      ["radius of a sum", "radius + weight * term.radius", "weight * term.radius"],
      ["weights in the radius of a sum", "weight * term.radius", "term.radius"],
      ["weights in the size of a sum", " + 32 - Math.clz32(weight - 1)", ""],
      ["size of a sum", "log2OfSum(log, size)", "Math.max(log, size)"],
      ["radius of picked numbers", "Math.max(x.radius, y.radius)", "x.radius"],
      ["size of picked numbers", "Math.max(x.log, y.log)", "x.log"],
      ["radius of a multiple", "z.radius * ratio", "z.radius"],
      ["rounding in a multiple", "ratio + ROUNDING", "ratio"],
      ["size of a multiple", " + log2Above(ratio)", ""],
      ["imaginary part of a multiplier", " + Math.abs(fractions[i].im)", ""],
      ["first radius in a product", "scaledRadius(x.radius, y.log + scale - x.scale)", "0"],
      ["second radius in a product", "scaledRadius(y.radius, x.log + scale - y.scale)", "0"],
      ["radius times radius", "x.radius * y.radius", "0"],
      ["rounding in a product", "(dropped > 0 ? ROUNDING : 0)", "0"],
      ["range of a logarithm", "Math.abs(log) >= LOG_RANGE", "false"],
      ["lower bound on the size", "scaledRadius(z.radius, -exponent)", "0"],
      ["numbers out of sight", "(UNSEEN + scaledRadius", "(scaledRadius"],
      ["upper bound on the size", "scaledRadius(radius, -moduli.exponent)", "0"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/power.ts",
    test: "classpoly/src/hilbert/ball/radii.test.ts",
    drops: [
      ["growth of the error in a power", "4 * largest * worst", "worst"],
      ["power too wide for its bound", "scaledRadius(4 * error, -precision) <= 1", "true"],
      ["smallest number in a power", "x.least + y.least", "x.ball.log + y.ball.log"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/elementary.ts",
    test: "classpoly/src/hilbert/tails.test.ts",
    drops: [
      ["error of π", "16 * aError + 4 * bError", "0"],
      ["error of a root of an integer", "k)), scale, 1)", "k)), scale, 0)"],
      ["tail of the exponential", "withError(sum(terms), term.log)", "sum(terms)"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/root.ts",
    test: "classpoly/src/hilbert/tails.test.ts",
    drops: [
      ["tail of the binomial series", "withError(sum(terms), term.log + small.log + 1)", "sum(terms)"],
      ["domain of the binomial series", "epsilon.log < -8", "epsilon.log < 0"],
      ["coefficients of the binomial series", "(k + 1) * largest > LARGEST_FACTOR", "false"],
      ["separation of the roots", "24 - rough.scale", "-Infinity - rough.scale"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/root.ts",
    test: "classpoly/src/hilbert/ball/ball.test.ts",
    drops: [["length of the series of cos and sin", "let k = 18", "let k = 2"]],
  },
  {
    file: "classpoly/src/hilbert/weber/series.ts",
    test: "classpoly/src/hilbert/tails.test.ts",
    drops: [
      ["tail of Euler's series", "withTail(even)", "sum(even.terms, even.weights)"],
      ["tail of θ", "withTail(theta)", "sum(theta.terms, theta.weights)"],
      ["domain of the series", "z.log < LARGEST_LOG", "z.log < 0"],
    ],
  },
  {
    file: "classpoly/src/hilbert/weber/by-theta.ts",
    test: "classpoly/src/hilbert/tails.test.ts",
    drops: [
      ["tails of θ₂ and θ₃", "term.log + 2", "term.log - 2"],
      ["domain of the series", "w.log < -4", "w.log < 0"],
      ["domain of the roots", "x.log < -3.9", "x.log < 0"],
    ],
  },
  {
    file: "classpoly/src/hilbert/weber/values.ts",
    test: "classpoly/src/hilbert/class-polynomial.test.ts",
    drops: [["argument that picks a root", "nomeAngle(form) / 24", "0"]],
  },
  {
    file: "classpoly/src/hilbert/weber/units.ts",
    test: "classpoly/src/hilbert/weber/units.test.ts",
    drops: [["radius without the cube roots", "sum + part.radius", "sum"]],
  },
  {
    file: "classpoly/src/hilbert/ball/leaves.ts",
    test: "classpoly/src/hilbert/ball/product-tree.test.ts",
    drops: [["radius of a factor", "total + c.radius", "total"]],
  },
  {
    file: "classpoly/src/hilbert/direct.ts",
    test: "classpoly/src/hilbert/tails.test.ts",
    drops: [
      ["tail of the product for j", "withError(product, product.log + qn.log + 1)", "product"],
      ["domain of the product", "q.log < -7", "q.log < 0"],
    ],
  },
  {
    file: "classpoly/src/hilbert/ball/product-tree.ts",
    test: "classpoly/src/hilbert/ball/product-tree.test.ts",
    drops: [
      ["first radius in a product", "scaledRadius(f.radius, gLog - dropped)", "0"],
      ["second radius in a product", "scaledRadius(g.radius, fLog - dropped)", "0"],
      ["radius times radius", "f.radius * g.radius", "0"],
      ["flooring in a product", "ROUNDING * roundings", "0"],
      ["columns left out of a product", "ROUNDING = 1 + 1 / 64", "ROUNDING = 1"],
      ["flooring in each block", "roundings += term.length", "roundings += 0"],
      ["radius at a common scale", "scaledRadius(f.radius, scale - f.scale)", "0"],
      ["flooring at a common scale", " + f.centre.length) * ROUND_UP", ") * ROUND_UP"],
      ["radius of a sum", "(f.radius + g.radius) * ROUND_UP", "f.radius"],
      ["norm of the centre", "sum += 0x100000", "sum = 0x100000"],
      ["one integer in each ball", "if (missing > 0) return missing;", ""],
    ],
  },
  {
    file: "classpoly/src/hilbert/genus/norm.ts",
    test: "classpoly/src/hilbert/genus/norm.test.ts",
    drops: [["radius of the coordinates", "sum + f.radius", "sum"]],
  },
  {
    file: "identify/src/polynomial/trace.ts",
    test: "identify/src/polynomial/trace.test.ts",
    drops: [
      ["|j − 1/q| ≤ 2079", "BigInt(2079 * h)", "BigInt(744 * h)"],
      ["the forms with a ≥ 2", "(h - 1) / 2", "0"],
      ["rounding of the range", "1 / 0x80000000000", "0"],
    ],
  },
  {
    file: "identify/src/factors/largest-roots.ts",
    test: "identify/src/factors/largest-roots.test.ts",
    drops: [
      ["|j − 1/q| ≤ 2079", "2079 * exp2Above(-low)", "0"],
      ["width of an interval", "(high - low) / 2 + 2 * offset", "2 * offset"],
      [
        "rounding of the terms",
        " + RELATIVE_ERROR * (log + largest.log + distance * high) + ABSOLUTE_ERROR",
        "",
      ],
      ["Fujiwara's bound", "(slope + 3)", "(slope - 3)"],
    ],
  },
  {
    file: "numfield/src/complex/ball.ts",
    test: "numfield/src/complex/ball.test.ts",
    drops: [
      ["rounding in a shift", "(bits < 0 ? ROUNDING : 0n)", "0n"],
      ["rounding in a multiple", "/ denominator + ROUNDING", "/ denominator"],
      ["radius times radius", "sizeAbove(x) * y.radius", "sizeAbove(centre(x)) * y.radius"],
      ["first radius in a product", "+ x.radius * (abs(y.re) + abs(y.im))", "+ 0n"],
      ["upper bound on the size", "abs(z.im) + z.radius", "abs(z.im)"],
      ["lower bound on the size", "abs(z.im)) - z.radius", "abs(z.im))"],
      ["disc that holds the conjugate", "radius: radius + abs(im)", "radius"],
    ],
  },
  {
    file: "numfield/src/complex/isolate.ts",
    test: "numfield/src/complex/isolate.test.ts",
    drops: [
      ["distance to the nearest root", "BigInt(this.slopes.length) * value", "value"],
      ["disjoint discs", "sizeBelow(subtract(wide, other)) <= 0n", "false"],
      ["refined disc inside the first", "sizeAbove(subtract(inner, centre(outer))) <= outer.radius", "true"],
    ],
  },
  {
    file: "numfield/src/complex/embedding.ts",
    test: "numfield/src/complex/embedding.test.ts",
    drops: [
      ["injectivity near a real root", "sizeBelow(ballValue(slope, both, scale)) <= 0n", "false"],
      ["rightmost root", "z.re + z.radius < least", "z.re - z.radius < least"],
      ["one vanishing factor", "left.length === 1", "left.length >= 1"],
    ],
  },
];
