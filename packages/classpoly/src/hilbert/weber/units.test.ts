import { abs } from "@cm/bigmod";
import { integerRoot } from "@cm/bigmod/internal";
import { plainArithmetic } from "@cm/kernel/internal";
import { expect, it } from "vitest";
import { withoutCubeRoots, withTwos } from "./units.js";

it.each([0, 1, 2])("holds the integers, with all of the radius spent on coefficient %i", (spent) => {
  // The roots of x³ − 6x² + 4x − 2 are 2^(1/3) times units.
  const W = [-2n, 4n, -6n, 1n];
  const centre = W.map((c, i) => (c * integerRoot(1n << BigInt(600 - (3 - i)), 3)) >> 100n);
  centre[spent] += 10_000n;
  const f = withoutCubeRoots(plainArithmetic, { centre, scale: 100, radius: 10_010 }, 1, 100);
  const rounded = [-1n, 4n, -6n, 1n];
  const error = f.centre.reduce((sum, c, i) => sum + abs(c - (rounded[i] << BigInt(f.scale))), 0n);
  expect(Number(error)).toBeLessThanOrEqual(f.radius);
  expect(Math.log2(f.radius) - f.scale).toBeLessThan(-80);
  expect(withTwos([...rounded, ...rounded], 4, 1)).toEqual([...W, ...W]);
});
