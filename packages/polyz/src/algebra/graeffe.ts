import type { Formula } from "@cm/kernel/internal";

/**
 * Graeffe's identities, over any ring of polynomials. Given the n = 2 or 3 sections of
 * f = A(xⁿ) + x B(xⁿ) + x² C(xⁿ), this is the g with g(xⁿ) = ∏ f(ζx) over the nth roots of unity ζ:
 * A² − xB², or A³ + xB³ + x²C³ − 3xABC. The roots of g are the nth powers of those of f.
 */
export const graeffe: Formula = (r, sections) => {
  const [a, b, c] = sections;
  if (sections.length === 2) return r.sub(r.mul(a, a), r.timesX(r.mul(b, b)));
  if (r.cubicNorm) return r.cubicNorm(a, b, c);
  const cube = (f: typeof a) => r.mul(r.mul(f, f), f);
  const first = r.mul(a, r.sub(r.mul(a, a), r.scale(r.timesX(r.mul(b, c)), 3)));
  return r.add(first, r.timesX(r.add(cube(b), r.timesX(cube(c)))));
};

/** The coefficients of the f₀, …, f_{n−1} with f(x) = Σ x^r f_r(xⁿ). */
export function sections<C>(f: readonly C[], n: number): C[][] {
  return Array.from({ length: n }, (_, r) => f.filter((_, i) => i % n === r));
}
