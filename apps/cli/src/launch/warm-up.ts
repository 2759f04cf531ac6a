import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import v8 from "node:v8";
import { PROGRAMS, programFor } from "./choose.js";
import { loadProgram } from "./load.js";

/** V8 compiles a function at its first call, so the cache holds the code that these requests reach. */
const REQUESTS = [
  ["identify", "x^3 + 3491750*x^2 - 5151296875*x + 12771880859375"],
  ["identify", "x^2 + 191025*x - 121287374", "--json"],
  ["identify", `x^2 + 191025*x - ${"1234567890".repeat(5)}\n`],
  ["identify", "[-681472000, -1264000, 1]"],
  ["identify", "(x + 2^15)"],
  ["identify", "x - 1"],
  ["class-factors", "(x + 3375)^2 * (x^2 + 191025*x - 121287375) * (2*x - 1)"],
  ["classpoly", "-4004"],
  ["classpoly", "-10007", "--invariant", "weber"],
  ["classpoly", "-2127259", "--threads", "1"],
  ["classpoly", "-300315", "--threads", "1"],
  ["classpoly", "-100092", "--threads", "1"],
  ["endo", "--curve", "0,0,1,-38,90"],
  ["endo", "--curve", "w,1", "--field", "w^2 - 5"],
];

/** Long enough to be reduced and compared in the kernel. */
const LONG_DISCRIMINANTS = ["-2127259", "-400119"];

/** The last step of the build. */
async function warmUp(): Promise<void> {
  // The program would change flags of V8, which refuses bytecode that was saved under other flags.
  v8.setFlagsFromString = () => {};
  const file = join(mkdtempSync(join(tmpdir(), "cm-")), "polynomial");
  const launcher = join(__dirname, "cm.js");
  for (const name of PROGRAMS) {
    const { program, saveCache } = loadProgram(name);
    const run = (words: string[]) =>
      (name === "program" || programFor(words) === name) && program.main(words);
    for (const words of REQUESTS) await run(words);
    for (const D of name === "polynomial-program" ? LONG_DISCRIMINANTS : []) {
      writeFileSync(file, execFileSync(process.execPath, [launcher, "classpoly", D], { maxBuffer: 2 ** 24 }));
      await run(["identify", "--file", file, "--threads", "1"]);
    }
    saveCache();
  }
  rmSync(dirname(file), { recursive: true });
}

warmUp();
