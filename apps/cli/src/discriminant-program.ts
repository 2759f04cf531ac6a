import { discriminantRunners } from "@cm/commands/internal";
import { runCommandLine } from "./main.js";

/** Runs a command line that `launch/choose.ts` has found fit for this bundle, and returns the exit status. */
export function main(words: readonly string[]): Promise<number> {
  return runCommandLine(words, { runners: discriminantRunners });
}
