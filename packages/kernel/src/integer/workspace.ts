import { loadKernel } from "../load.js";
import { Heap, type IntegerExports, type Pass } from "./heap.js";
import { PrimeTables } from "./transform-primes.js";

/** A pass of the kernel over `count` items, cut into pieces that any thread can take. */
export interface PassTask {
  readonly kind: "pass";
  readonly pass: Pass;
  readonly job: number;
  readonly count: number;
  readonly pieces: number;
  readonly scratch: number;
  readonly scratchBytes: number;
}

/** Threads that see one kernel memory. */
export interface KernelThreads {
  /** How many there are, with the caller's. */
  readonly count: number;
  readonly memory: WebAssembly.Memory;
  /** Runs every piece of the task, some of them through `local`, and returns when all are done. */
  share(task: PassTask, local: (piece: number) => void): void;
}

/** Runs one piece of a pass. Each thread has its own `slot` of scratch memory. */
export function runPiece(exports: IntegerExports, task: PassTask, piece: number, slot: number): void {
  const boundary = (n: number) => Math.floor((task.count * n) / task.pieces);
  exports[task.pass](task.job, boundary(piece), boundary(piece + 1), task.scratch + slot * task.scratchBytes);
}

/** A piece touches about this many bytes. Smaller ones would not repay waking a thread, and larger ones share badly. */
const PIECE_BYTES = 2 ** 15;

/** A memory up to this size is kept for the next computation. */
export const KEPT_BYTES = 2 ** 27;

/** One instance of the integer kernel, with its memory and the threads that may help. */
export class Workspace {
  readonly tables: PrimeTables;
  /** Everything above this address belongs to the current computation. */
  readonly base: number;

  private constructor(
    readonly heap: Heap,
    private readonly threads?: KernelThreads,
  ) {
    this.tables = new PrimeTables(heap);
    this.base = heap.top;
  }

  /** Null where the engine cannot run the kernel. */
  static open(binary: string, threads?: KernelThreads): Workspace | null {
    const kernel = loadKernel<IntegerExports>(binary, threads?.memory);
    return kernel && new Workspace(new Heap(kernel), threads);
  }

  /** WebAssembly memory never shrinks, so a workspace that has grown large is not held on to after its job. */
  isOversized(): boolean {
    return this.heap.bytes.length > KEPT_BYTES;
  }

  /** Runs a pass over `count` items that together touch `bytes`. */
  run(
    pass: Pass,
    job: number,
    count: number,
    bytes: number,
    scratchBytes: number,
    onPiece?: () => void,
  ): void {
    const pieces = Math.max(1, Math.min(count, Math.floor(bytes / PIECE_BYTES)));
    const threads = pieces > 1 ? this.threads : undefined;
    const aligned = 64 * Math.ceil(scratchBytes / 64);
    const mark = this.heap.top;
    const scratch = this.heap.allocate(aligned * (threads?.count ?? 1), 64);
    const task: PassTask = { kind: "pass", pass, job, count, pieces, scratch, scratchBytes: aligned };
    const local = (piece: number) => {
      runPiece(this.heap.kernel.exports, task, piece, 0);
      if (piece % 64 === 63) onPiece?.();
    };
    if (threads) threads.share(task, local);
    else for (let piece = 0; piece < pieces; piece++) local(piece);
    this.heap.top = mark;
  }
}
