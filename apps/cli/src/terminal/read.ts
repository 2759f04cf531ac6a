import { isAscii } from "node:buffer";
import { fstatSync, openSync, readSync } from "node:fs";
import { CmError, LIMITS } from "@cm/bigmod";
import { checkLimit } from "@cm/bigmod/internal";
import { withKernelBytes } from "@cm/kernel/internal";
import { decodeText, detectEncoding } from "@cm/notation/internal";
import { errorCode, isTerminal, whenReady } from "./descriptors.js";
import { print, printNotices } from "./write.js";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

/** An open file, or standard input. */
export interface Source {
  readonly descriptor: number;
  /** How a sentence starts that is about it. */
  readonly name: string;
  /** Null for a pipe or a device. */
  readonly size: number | null;
}

/** The sentence for a failure to open or read. */
export function unreadable(name: string, error: unknown): CmError {
  const code = errorCode(error);
  const problem =
    code === "ENOENT" || code === "ENOTDIR"
      ? "does not exist"
      : code === "EACCES" || code === "EPERM"
        ? "cannot be read: permission is denied"
        : `cannot be read: the system says ${code}`;
  return new CmError("usage", `${name} ${problem}.`);
}

/** How to end typed input. On Windows the key counts only at the start of a line, and once Enter follows. */
export function terminalHint(platform: string): string {
  const keys = platform === "win32" ? "Ctrl-Z and Enter, on a line of their own" : "Ctrl-D";
  return `cm: Reading from the terminal. End with ${keys}.\n`;
}

/** @throws CmError `usage` for a path that is missing, forbidden or a folder. */
export function openSource(path: string): Source {
  const standard = path === STANDARD_INPUT;
  const name = standard ? "Standard input" : `The file ${JSON.stringify(path)}`;
  let descriptor = 0;
  try {
    if (!standard) descriptor = openSync(path, "r");
  } catch (error) {
    throw unreadable(name, error);
  }
  const stats = fstatSync(descriptor);
  if (stats.isDirectory()) {
    throw new CmError("usage", `${standard ? name : JSON.stringify(path)} is a folder, not a file.`);
  }
  if (isTerminal(descriptor)) print(2, terminalHint(process.platform));
  return { descriptor, name, size: stats.isFile() ? stats.size : null };
}

/** Fills a buffer, or as much of it as there is left to read. */
function readBlock(source: Source, block: Uint8Array): Uint8Array {
  const capacity = block.length;
  let filled = 0;
  try {
    for (let count = 1; count > 0 && filled < capacity; filled += count) {
      count = whenReady(() => readSync(source.descriptor, block, filled, capacity - filled, null));
    }
  } catch (error) {
    // Windows reports the end of a pipe as an error.
    if (errorCode(error) !== "EOF") throw unreadable(source.name, error);
  }
  return block.subarray(0, filled);
}

const BLOCK_BYTES = 1 << 20;

/**
 * The whole text of a file or of standard input.
 *
 * @throws CmError `usage` if it cannot be read, `syntax` if it is binary, `limit` if it is too long or endless.
 */
export function readText(path: string): string {
  const source = openSource(path);
  checkLimit("inputBytes", source.size ?? 0);
  // One byte more shows that the file has ended.
  const capacity = Math.max(BLOCK_BYTES, (source.size ?? 0) + 1);
  return capacity > BLOCK_BYTES
    ? withKernelBytes(capacity, (first) => readToEnd(source, first))
    : readToEnd(source, Buffer.allocUnsafe(capacity));
}

function readToEnd(source: Source, first: Uint8Array): string {
  const capacity = first.length;
  const blocks = [readBlock(source, first)];
  // This refuses a binary stream without waiting for its end.
  const encoding = detectEncoding(blocks[0]);
  while (blocks[blocks.length - 1].length === capacity) {
    if (blocks.length * capacity > LIMITS.inputBytes.max) throw tooLong(source.name);
    blocks.push(readBlock(source, Buffer.allocUnsafe(capacity)));
  }
  const bytes = blocks.length === 1 ? blocks[0] : Buffer.concat(blocks);
  checkLimit("inputBytes", bytes.length);
  // Node copies ASCII sooner than it decodes it.
  if (encoding === "utf-8" && isAscii(bytes))
    return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const notices: string[] = [];
  const text = decodeText(bytes, notices);
  printNotices(notices);
  return text;
}

/** The error for input that has passed its limit, and whose full length is not known. */
export function tooLong(name: string): CmError {
  return new CmError("limit", `${name} runs past the limit of ${LIMITS.inputBytes.max} bytes for one input.`);
}
