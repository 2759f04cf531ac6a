import type { Node, NumberNode } from "@cm/notation";
import { negateWritten, toValue, type Written, written } from "./written.js";

/** A node without the minus signs before it, and whether their number is odd. */
function withoutSigns(node: Node, negated: boolean): [Node, boolean] {
  let [inner, odd] = [node, negated];
  for (; inner.kind === "negation"; inner = inner.operand) odd = !odd;
  return [inner, odd];
}

const isInteger = (node: Node): node is NumberNode & { places: 0 } =>
  node.kind === "number" && node.places === 0;

/** The coefficient and the exponent of a product of powers of the variable with at most one integer. */
function monomialOf(factors: readonly Node[], negated: boolean): [Written, number] | null {
  let coefficient: Written | undefined;
  let [exponent, odd] = [0, negated];
  for (const signed of factors) {
    const [factor, flipped] = withoutSigns(signed, odd);
    odd = flipped;
    if (factor.kind === "name") exponent++;
    else if (isInteger(factor) && coefficient === undefined) coefficient = written(factor.digits);
    else if (factor.kind === "power" && factor.base.kind === "name" && isInteger(factor.exponent))
      exponent += Number(factor.exponent.digits);
    else return null;
  }
  return [odd ? negateWritten(coefficient ?? 1n) : (coefficient ?? 1n), exponent];
}

/**
 * The coefficients, constant first, of a sum of integer multiples of powers of the variable. Each stays as written,
 * unless its power occurs twice. Any other expression gives null. It must have passed its `Estimate`.
 */
export function collectMonomials(root: Node): Written[] | null {
  const coefficients: Written[] = [];
  const waiting = [withoutSigns(root, false)];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const [node, negated] = next;
    if (node.kind === "sum") {
      for (const term of node.terms) waiting.push(withoutSigns(term, negated));
      continue;
    }
    const monomial = monomialOf(node.kind === "product" ? node.factors : [node], negated);
    if (monomial === null) return null;
    const [coefficient, exponent] = monomial;
    if (coefficient === 0n) continue;
    while (coefficients.length <= exponent) coefficients.push(0n);
    const present = coefficients[exponent];
    coefficients[exponent] = present === 0n ? coefficient : toValue(present) + toValue(coefficient);
  }
  while (coefficients.at(-1) === 0n) coefficients.pop();
  return coefficients;
}
