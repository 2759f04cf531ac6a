import { plainArithmetic, withKernelArithmetic } from "@cm/kernel/internal";
import { expect, it } from "vitest";
import { exactPolynomial } from "../ball/product-tree.js";
import { classesOf } from "../classes.js";
import { sortByGenus } from "../genus/genera.js";
import { coordinates, normOf } from "../genus/norm.js";
import { fibresOf } from "./conjugates.js";
import { genusFactors, prepareRoots, sharedGenusFactors } from "./factors.js";
import { computeWeberPolynomial } from "./polynomial.js";

const D = -10015;
const classes = classesOf(BigInt(D));
const sorted = sortByGenus(D, fibresOf(classes), 1);

function expectWeber(factorsAt) {
  const W = withKernelArithmetic((z) => {
    const evaluate = (precision) =>
      coordinates(z, factorsAt(z, { D, precision }), sorted.radicands, precision);
    return normOf(z, exactPolynomial(z, 200, evaluate), sorted.radicands);
  });
  expect(sorted.radicands).toEqual([5]);
  expect(W).toEqual(computeWeberPolynomial(plainArithmetic, classes, { characters: 0 }));
}

it.each([1e9, 5000, 1])("makes the factors in shares of %d bits, and counts each form once", (shareBits) => {
  const reports = [];
  expectWeber((z, task) =>
    genusFactors(z, sorted, task, { onProgress: (report) => reports.push(report) }, shareBits),
  );
  const counts = reports.map(({ done }) => done);
  expect(counts).toEqual([...new Set(counts)].sort((a, b) => a - b));
  expect(counts.at(-1)).toBeLessThan(classes.forms.length);
});

it.each([
  [1e9, [0]],
  [2000, [0, 2, 1, 3]],
  [1, [0, 4, 2, 6, 1, 5, 3, 7]],
])("has a team make shares of %d bits in rounds, each once and when it is needed", (shareBits, expected) => {
  const rounds = [];
  const share = (task) => {
    rounds.push(task.round);
    const compute = prepareRoots(task);
    return Array.from({ length: task.pieces }, (_, piece) => compute(piece));
  };
  expectWeber((z, task) => sharedGenusFactors(z, sorted, task, { count: 1, share }, undefined, shareBits));
  expect(rounds).toEqual(expected);
});
