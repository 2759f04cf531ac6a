import { createRequire } from "node:module";
import type { Request } from "@cm/commands";

/** A polynomial of this many characters, or a class polynomial from this |D| on, takes a tenth of a second or more. */
const LONG_TEXT = 100_000;
const LARGE_DISCRIMINANT = 100_000;

const FLAGS = [
  // V8 optimises a function once it has run this much bytecode, some 15 times what it waits for by default.
  "--interrupt-budget=1000000",
  // Each function of the kernel is compiled once and well, at its first call.
  "--no-liftoff",
  "--no-wasm-dynamic-tiering",
  // Young objects are collected without helper threads, and in the same few pages throughout.
  "--no-parallel-scavenge",
  "--semi-space-growth-factor=1",
];

function isLongClassPolynomial({ command, polynomial, discriminant }: Request): boolean {
  if (command === "identify" || command === "class-factors")
    return typeof polynomial === "string" && polynomial.length >= LONG_TEXT;
  return command === "classpoly" && -Number(discriminant) >= LARGE_DISCRIMINANT;
}

/**
 * The work of a long class polynomial is in the kernel. It never earns back the time spent on optimising JavaScript, and
 * always does on the kernel. The flags are those of Node 20, where this was measured.
 */
export function tuneEngine(request: Request): void {
  if (!isLongClassPolynomial(request) || !process.versions.v8.startsWith("11.3.")) return;
  const v8: typeof import("node:v8") = createRequire(import.meta.url)("node:v8");
  for (const flag of FLAGS) v8.setFlagsFromString(flag);
}
