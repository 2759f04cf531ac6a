import fc from "fast-check";
import { expect, it } from "vitest";
import { cubicNorm } from "./cubic-norm.js";
import { ResidueRing } from "./residue-ring.js";

it("gives the same norm from blocks as by Horner's rule alone", () => {
  const V = fc.array(fc.bigInt(-(2n ** 70n), 2n ** 70n), { minLength: 1, maxLength: 60, size: "max" });
  const cubic = fc.constantFrom(
    { constants: [16n, 0n, 0n], term: 1 },
    { constants: [4096n, -768n, 48n], term: 1 },
    { constants: [64n, -48n, 12n], term: 2 },
  );
  const property = fc.property(V, cubic, fc.integer({ min: 1, max: 9 }), (f, relation, longest) => {
    const ring = new ResidueRing(10n ** 20n + 39n, 0, {});
    const norm = (limit) => ring.canonical(cubicNorm(ring, f, relation, limit));
    expect(norm(longest)).toEqual(norm(f.length));
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});
