import { runInNewContext } from "node:vm";
import { createThreads } from "@cm/classpoly/node";
import type { Request } from "@cm/commands";
import { type Emit, outcomeBy, type Runners, writeJson, writeText } from "@cm/commands/internal";
import { errorCode, isTerminal } from "./descriptors.js";
import { tuneEngine } from "./engine.js";
import { barForTerminal, type ProgressBar } from "./progress.js";
import type { Settings } from "./settings.js";
import { timedOut } from "./status.js";
import { inBlocks, print, printNotices } from "./write.js";

/**
 * Runs work under the engine's own watchdog, which stops it even inside one long BigInt operation. Stopped
 * work skips its `finally` blocks, so the process must compute nothing afterwards.
 */
function watched<T>(work: () => T, timeout: number | undefined, bar: ProgressBar | undefined): T {
  if (timeout === undefined && bar === undefined) return work();
  const options = { timeout: timeout && Math.ceil(timeout * 1000), breakOnSigint: bar !== undefined };
  try {
    return runInNewContext("work()", { work }, options);
  } catch (error) {
    if (errorCode(error) === "ERR_SCRIPT_EXECUTION_INTERRUPTED") bar?.interrupt();
    throw timeout !== undefined && errorCode(error) === "ERR_SCRIPT_EXECUTION_TIMEOUT"
      ? timedOut(timeout)
      : error;
  } finally {
    bar?.clear();
  }
}

/** Answers one request on the main thread, since starting a worker would double the time of a short run. */
export function answerOne(request: Request, { json, threads, timeout }: Settings, runners: Runners): void {
  const bar = barForTerminal();
  // Modules of Node that load after this cannot use their saved bytecode.
  tuneEngine(request);
  const context = {
    onProgress: bar?.update,
    threads: createThreads(threads),
  };
  const notices: string[] = [];
  const blocks: string[] = [];
  const flush = () => {
    if (bar && (notices.length > 0 || isTerminal(1))) bar.clear();
    printNotices(notices.splice(0));
    for (const block of blocks.splice(0)) print(1, block);
  };
  const work = () => {
    const outcome = outcomeBy(runners, request, context);
    if (!json) notices.push(...(outcome.notices ?? []));
    const write = (emit: Emit) => {
      if (json) writeJson(outcome.answer, emit);
      else writeText(outcome, emit);
      emit("\n");
    };
    let characters = 0;
    return inBlocks(write, (block) => {
      blocks.push(block);
      characters += block.length;
      // Long output leaves as it is made, unless a timeout could still replace it by an error.
      if (timeout === undefined) flush();
      // The bar would overwrite a line of the answer that is on the same terminal.
      if (timeout !== undefined || !isTerminal(1))
        bar?.update({
          phase: "megabytes of digits written",
          done: Math.floor(characters / 2 ** 20),
          total: 0,
        });
    });
  };
  const rest = watched(work, timeout, bar);
  flush();
  print(1, rest);
}
