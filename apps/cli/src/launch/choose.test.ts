import { discriminantRunners, polynomialRunners, usages } from "@cm/commands/internal";
import { expect, test } from "vitest";
import { programFor, SMALL_PROGRAMS } from "./choose.js";

test("a small program gets only what it can answer", () => {
  expect(Object.values(SMALL_PROGRAMS)).toEqual([polynomialRunners, discriminantRunners].map(Object.keys));
  const small = Object.values(SMALL_PROGRAMS).flat();
  const options = usages().flatMap(({ name, options }) => (small.includes(name) ? options : []));
  expect(options.map(({ name }) => name)).not.toContain("ecnf");
  expect([["identify", "x"], ["classgroup"]].map(programFor)).toEqual(Object.keys(SMALL_PROGRAMS));
  for (const words of [["identify", "--lines"], ["batch"], ["--json", "identify"], []])
    expect(programFor(words)).toBe("program");
});
