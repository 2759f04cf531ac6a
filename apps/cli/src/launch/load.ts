import { closeSync, fstatSync, openSync, readFileSync, readSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Program from "../program.js";
import type { ProgramName } from "./choose.js";

type Loaded<Name extends ProgramName> = Name extends "program"
  ? typeof Program
  : Pick<typeof Program, "main">;

/** Fills `bytes` from the current place in a file, and says whether the file had that many. */
function fill(descriptor: number, bytes: Buffer): boolean {
  return readSync(descriptor, bytes, 0, bytes.length, null) === bytes.length;
}

/**
 * The text of a program, and its bytecode if the cache was made for exactly this text and this Node. V8 itself compares
 * only lengths. A cache holds `node`, the text and the bytecode. The first touch of memory is slow, so all three pass
 * through one buffer.
 */
function readWithCache(sourcePath: string, cachePath: string, node: Buffer): [string, Buffer] | undefined {
  const opened: number[] = [];
  try {
    for (const path of [sourcePath, cachePath]) opened.push(openSync(path, "r"));
    const [length, total] = opened.map((descriptor) => fstatSync(descriptor).size);
    const buffer = Buffer.allocUnsafeSlow(total + length);
    const head = node.length + length;
    const [source, saved] = [buffer.subarray(0, length), buffer.subarray(length, length + head)];
    if (!fill(opened[0], source) || !fill(opened[1], saved)) return undefined;
    if (!saved.subarray(0, node.length).equals(node) || !saved.subarray(node.length).equals(source))
      return undefined;
    const text = source.toString("latin1");
    const bytecode = buffer.subarray(0, total - head);
    return fill(opened[1], bytecode) ? [text, bytecode] : undefined;
  } catch {
    return undefined;
  } finally {
    for (const descriptor of opened) closeSync(descriptor);
  }
}

/**
 * Loads a bundled program with the bytecode that the build saved for it. Compiling would otherwise take
 * longer than all the rest of a short run. Without a cache that fits, the program is compiled as usual.
 * The build leaves each bundle as one function, in ASCII, so its text needs no decoding.
 */
export function loadProgram<Name extends ProgramName>(
  name: Name,
): { program: Loaded<Name>; saveCache: () => void } {
  const [sourcePath, cachePath] = [join(__dirname, `${name}.js`), join(__dirname, `${name}.cache`)];
  // Bytecode holds no machine code, but it points into the engine's own heap, which differs between builds
  // of one version of Node. The size of the executable tells those apart.
  const size = statSync(process.execPath, { throwIfNoEntry: false })?.size;
  const node = Buffer.from(`${process.version} ${process.platform} ${process.arch} ${size}\n`);
  const [text, cachedData] = readWithCache(sourcePath, cachePath, node) ?? [
    readFileSync(sourcePath, "latin1"),
  ];
  const script = new Script(text, { filename: sourcePath, cachedData });
  const loaded = { exports: {} as Loaded<Name> };
  script.runInThisContext()(loaded, require, sourcePath);
  return {
    program: loaded.exports,
    saveCache: () =>
      writeFileSync(cachePath, Buffer.concat([node, Buffer.from(text), script.createCachedData()])),
  };
}
