// Two ways from the polynomial V of some numbers w to the polynomial G of their images under a cubic map φ.

import { type Formula, type IntegerArithmetic, Numeral, type Numerals, product } from "@cm/kernel/internal";
import { commonExponent, type Dyadic, makeMonic, scaled, sum, toIntegers } from "./dyadic.js";
import { type CubicMap, type Expansion, expandAtPoles } from "./poles.js";

/**
 * When V holds all three preimages of each of h numbers, V(w) = c · w^h G(φ(w)), and V's first h + 1
 * coefficients determine G. By Lagrange inversion at w = 0, the kth coefficient of G is the constant term
 * of V w^−h φ^−k (1 + 2t)/(1 − t).
 */
export function decompose<N>(z: IntegerArithmetic<N>, V: readonly Dyadic<N>[], map: CubicMap): N[] | null {
  const { stride, power } = map;
  const h = V.length - 1;
  const weighted = V.map((c, i) => (i < stride ? c : sum(z, c, scaled(z, V[i - stride], -3))));
  const wanted = V.map((_, k): Expansion => ({ pole: "zero", n: h - k, order: power * k + 1 }));
  const G = expandAtPoles(z, weighted, map, wanted).map((c, k) => scaled(z, c, -4 * power * k, k % 2 === 1));
  return makeMonic(z, G);
}

/**
 * For e = −1, 0, 1 the sum of L(w) w^e / c′(w) over the roots of c(w) = w (φ(w) − x), as a polynomial in x.
 * It is minus the residues of L w^e / c at the two poles of φ. Here L = V / w^s, with s chosen so that
 * each pole gives degree h/3.
 */
function traces<N>(z: IntegerArithmetic<N>, V: readonly Dyadic<N>[], map: CubicMap): Dyadic<N>[][] {
  const h = V.length - 1;
  const s = Math.floor(h / 3);
  const length = Math.max(s, Math.floor((h - s - 1) / 2)) + 1;
  const wanted: Expansion[] = [];
  for (const e of [-1, 0, 1]) {
    for (let k = 0; k < length; k++) {
      const order = map.power * (k + 1);
      wanted.push(
        { pole: "zero", n: s - e - k - 1, order },
        { pole: "infinity", n: h - s + e - 2 * k - 2, order },
      );
    }
  }
  const found = expandAtPoles(z, V, map, wanted);
  return [0, 1, 2].map((row) =>
    Array.from({ length }, (_, k) => {
      const at = 2 * (row * length + k);
      return sum(z, scaled(z, found[at], -4 * map.power * (k + 1), k % 2 === 1), found[at + 1]);
    }),
  );
}

/** The norm of A + B y + C y², where y³ = x y + q, and q is 16 or 16 x. */
function normFormula({ power }: CubicMap): Formula {
  return (r, [a, b, c]) => {
    const timesQ = (f: typeof a) => r.scale(power === 1 ? f : r.timesX(f), 16);
    const [xb, qc, shifted] = [r.timesX(b), timesQ(c), r.add(a, r.timesX(c))];
    const first = r.sub(r.mul(shifted, shifted), r.mul(b, r.add(xb, r.scale(qc, 3))));
    const second = r.add(r.mul(r.mul(b, b), b), r.mul(r.mul(c, c), r.sub(qc, xb)));
    return r.add(r.mul(a, first), timesQ(second));
  };
}

/** The operands of {@link normFormula} for V, each of at most h/3 + 1 coefficients. */
function coordinates<N>(z: IntegerArithmetic<N>, V: readonly Dyadic<N>[], map: CubicMap): N[][] {
  // The traces are coordinates in a basis dual to 1/w, 1, w. Change to 1, y, y², where y is w or w − 16.
  const [below, C, above] = traces(z, V, map);
  const B = map.power === 1 ? above : above.map((t, k) => sum(z, t, scaled(z, C[k], 4, true)));
  const A = below.map((t, k) => {
    const atZero = scaled(z, t, 4 * map.power);
    return map.power === 1 ? atZero : sum(z, atZero, sum(z, scaled(z, B[k], 4), scaled(z, C[k], 8, true)));
  });
  const exponent = commonExponent(z, [...A, ...B, ...C]);
  return [A, B, C].map((f) => toIntegers(z, f, exponent));
}

/**
 * For any V whose constant and leading coefficients are ± powers of two: G is a multiple of the norm of
 * V(w) from Q(w) to Q(φ). Null if G is not integral.
 */
export function pushForward<N>(z: IntegerArithmetic<N>, V: readonly Dyadic<N>[], map: CubicMap): N[] | null {
  const operands = coordinates(z, V, map);
  const kept = z.retain(operands.flat());
  const norm = z.evaluate(
    normFormula(map),
    operands.map((f) => kept.splice(0, f.length)),
    { length: V.length },
  );
  return makeMonic(
    z,
    norm.map((value) => ({ value, exponent: 0 })),
  );
}

/**
 * The G of {@link pushForward} in decimal, given that it is integral. The norm is ±2^k G, and decimal words cannot be
 * halved. So with 3m ≥ k the coordinates are multiplied by ±5^m and the norm by 2^(3m − k), which gives 10^(3m) G.
 */
export function pushForwardInDecimal<N>(
  z: IntegerArithmetic<N>,
  V: readonly Dyadic<N>[],
  map: CubicMap,
): Numerals {
  const h = V.length - 1;
  const norm = normFormula(map);
  const operands = coordinates(z, V, map);
  // Only the last three coefficients of each coordinate reach degree h.
  const skipped = Math.max(0, operands[0].length - 3);
  const leading = z.evaluate(
    norm,
    operands.map((f) => f.slice(skipped)),
  )[h - 3 * skipped];
  const k = z.trailingZeros(leading);
  const m = Math.ceil(k / 3);
  const fives = z.from((z.toBigInt(leading) >> BigInt(k)) * 5n ** BigInt(m));
  const multiples = z.retain(z.evaluate(product, [operands.flat(), [fives]]));
  const numeral = z.evaluateToDecimal(
    (r, f) => r.scale(norm(r, f), 1 << (3 * m - k)),
    operands.map((f) => multiples.splice(0, f.length)),
  );
  const zeros = "0".repeat(3 * m);
  if (`${numeral(h)}` !== `1${zeros}`) throw new Error("A leading coefficient is not a power of two.");
  return (index) => {
    const { isNegative, digits } = numeral(index);
    if (digits === "0") return Numeral.of(0n);
    if (!digits.endsWith(zeros)) throw new Error("A class polynomial came out with a denominator.");
    return new Numeral(isNegative, digits.slice(0, digits.length - zeros.length));
  };
}
