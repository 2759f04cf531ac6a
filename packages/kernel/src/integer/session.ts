import { binary } from "../integer.generated.js";
import { kernelsEnabled } from "../load.js";
import type { IntegerArithmetic } from "./arithmetic.js";
import { KernelArithmetic } from "./kernel-arithmetic.js";
import { plainArithmetic } from "./plain.js";
import { KEPT_BYTES, Workspace } from "./workspace.js";

/** A computation written against either arithmetic. Its integers must not outlive it. */
export type IntegerWork<T> = <N>(arithmetic: IntegerArithmetic<N>) => T;

/** The workspace of this thread, while no computation is using it. */
let idle: Pick<WeakRef<Workspace>, "deref"> | null = null;

/**
 * An oversized workspace is held weakly up to this size. Calls that follow at once are then spared the first touch of
 * its pages, and the engine can free it as soon as the program has returned to its event loop.
 */
const WEAKLY_KEPT_BYTES = 2 ** 30;

export interface SessionOptions {
  /** Run here, with its threads, instead of in this thread's own workspace. */
  readonly workspace?: Workspace | null;
  /** Called every few milliseconds during long operations. It may throw to stop them. */
  readonly onPiece?: () => void;
}

/** Runs `work` in the kernel, or on bigints where there is no kernel. */
export function withKernelArithmetic<T>(
  work: IntegerWork<T>,
  { workspace, onPiece }: SessionOptions = {},
): T {
  if (!kernelsEnabled()) return work(plainArithmetic);
  if (workspace) return work(new KernelArithmetic(workspace, onPiece));
  const own = idle?.deref() ?? Workspace.open(binary);
  if (!own) return work(plainArithmetic);
  // A nested computation, as from a progress callback, then gets an instance of its own.
  idle = null;
  try {
    return work(new KernelArithmetic(own, onPiece));
  } finally {
    if (!own.isOversized()) idle = { deref: () => own };
    else if (own.heap.bytes.length <= WEAKLY_KEPT_BYTES) idle = new WeakRef(own);
  }
}

/**
 * Lends `work` this many bytes of this thread's kernel memory, or new ones where there is none. The first touch of a page
 * is slow, and a computation that follows will touch these anyway. Whatever `work` returns must not refer to them.
 */
export function withKernelBytes<T>(length: number, work: (bytes: Uint8Array) => T): T {
  if (length >= KEPT_BYTES / 2) return work(new Uint8Array(length));
  return withKernelArithmetic((z) =>
    work(z instanceof KernelArithmetic ? z.bytes(length) : new Uint8Array(length)),
  );
}
