import { writeSync } from "node:fs";
import { CmError } from "@cm/bigmod";
import type { Emit } from "@cm/commands/internal";
import { errorCode, whenReady } from "./descriptors.js";

/** Output: a string, or when long, blocks of UTF-8 that together may pass the longest string. */
export type Output = string | readonly Uint8Array<ArrayBuffer>[];

/** A string of this length still lies in the memory that the engine uses over and over. */
const BLOCK_CHARACTERS = 1 << 16;

/** Hands what `write` emits to `take` as each block fills, and returns the rest. */
export function inBlocks(write: (emit: Emit) => void, take: (block: string) => void): string {
  let text = "";
  write((piece) => {
    text += piece;
    if (text.length < BLOCK_CHARACTERS) return;
    take(text);
    text = "";
  });
  return text;
}

/** Gathers all that `write` emits. */
export function collect(write: (emit: Emit) => void): Output {
  const blocks: Uint8Array<ArrayBuffer>[] = [];
  const rest = inBlocks(write, (block) => blocks.push(new TextEncoder().encode(block)));
  return blocks.length === 0 ? rest : [...blocks, new TextEncoder().encode(rest)];
}

export function blocksOf(output: Output): readonly Uint8Array<ArrayBuffer>[] {
  return typeof output === "string" ? [new TextEncoder().encode(output)] : output;
}

/** Whether a write failed only because its reader has left, as `head` does. That is no error of ours. */
export function isClosedPipe(error: unknown): boolean {
  return errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET";
}

/** Standard output cannot be written, as on a full disk, so this error must go to standard error. */
export class UnwritableError extends CmError {
  constructor(cause: unknown) {
    const reason = errorCode(cause) === "ENOSPC" ? "the disk is full" : `the system says ${errorCode(cause)}`;
    super("limit", `The output cannot be written: ${reason}.`);
  }
}

let buffer: Buffer | undefined;

/** The bytes of an output. Those of a short text last only until the next call, so that printing needs no new memory. */
function bytesToPrint(output: Output): readonly Uint8Array[] {
  if (typeof output !== "string" || output.length > 4 * BLOCK_CHARACTERS) return blocksOf(output);
  buffer ??= Buffer.allocUnsafeSlow(3 * 4 * BLOCK_CHARACTERS);
  return [buffer.subarray(0, new TextEncoder().encodeInto(output, buffer).written)];
}

/** Writes to standard output (1) or standard error (2), and returns when it is done. */
export function print(descriptor: 1 | 2, output: Output): void {
  try {
    for (const block of bytesToPrint(output)) {
      for (let done = 0; done < block.length; ) done += whenReady(() => writeSync(descriptor, block, done));
    }
  } catch (error) {
    if (descriptor === 1 && !isClosedPipe(error)) throw new UnwritableError(error);
  }
}

/** Notices go to standard error, so that the answer alone can be piped. */
export function printNotices(notices: readonly string[]): void {
  for (const notice of notices) print(2, `cm: Notice: ${notice}\n`);
}
