import { createRequire } from "node:module";
import type * as WorkerThreads from "node:worker_threads";
import { CmError } from "@cm/bigmod";
import { checkLimit, checkOptions } from "@cm/bigmod/internal";
import { openSharedWorkspace, type Workspace, workerLimits, workersThatFit } from "@cm/kernel/internal";
import { awaitChange, FINISHED, NEXT, type Order, type Reply } from "./hilbert/threads/protocol.js";
import type { Task, Team, Threads } from "./hilbert/threads/team.js";

/** Workers repay their start and their compiling over this much work, and their messages on a job this long. */
const STARTING_SECONDS = 0.5;
const RUNNING_SECONDS = 0.02;

/**
 * Node reports the death of a worker only through the event loop, which a synchronous call never returns to. So
 * a worker counts as dead once its piece has taken this long, plus a multiple of the time that the caller's own
 * share took. To misjudge a slow worker costs only time.
 */
const PATIENCE_MS = 2000;
const PATIENCE_FACTOR = 4;

/** A pass overwrites its input, so one that a worker left half done cannot be finished by another thread. */
class PassAbandoned extends Error {}

/** Node's modules are loaded on demand, as most runs of a command never start a thread. */
const builtin = (name: string) => createRequire(import.meta.url)(name);
const warnOfFailure = (error: Error) => process.emitWarning(`A worker thread failed: ${error.message}`);
const counters = (count: number) => new Int32Array(new SharedArrayBuffer(4 * count));

/**
 * The calling thread works too, and waits only for pieces that a worker has taken. So a worker that starts
 * late, or not at all, costs nothing but its help. If one fails or dies over a piece, the caller ends the job alone.
 */
class WorkerTeam implements Team {
  private workers: { worker: WorkerThreads.Worker; port: WorkerThreads.MessagePort }[] = [];
  private receive: typeof WorkerThreads.receiveMessageOnPort | undefined;
  private readonly posted = counters(1);
  /** It is undefined until it is first needed, and null if there can be none. */
  private workspace: Workspace | null | undefined;
  private busy = false;
  /** The work so far that workers could have shared. */
  private offered = 0;
  /** The most threads that a job has asked for since the workers were last dismissed. */
  private enlisted = 1;

  constructor(
    private readonly requested: number | undefined,
    private readonly workerUrl: URL | undefined,
  ) {}

  get count(): number {
    return this.workers.length > 0 ? this.workers.length + 1 : this.wanted;
  }

  private get wanted(): number {
    return this.requested ?? builtin("node:os").availableParallelism();
  }

  enlist(seconds: number, most = Infinity): boolean {
    if (this.busy || seconds < RUNNING_SECONDS) return false;
    this.offered += seconds;
    if (this.offered >= STARTING_SECONDS) this.growTo(Math.min(this.wanted, most));
    return this.workers.length > 0;
  }

  private growTo(count: number): void {
    if (count <= this.enlisted) return;
    this.enlisted = count;
    // A shared memory has room only for the workers that there were when it was opened.
    this.workspace = undefined;
    const { MessageChannel, Worker, receiveMessageOnPort }: typeof WorkerThreads =
      builtin("node:worker_threads");
    this.receive = receiveMessageOnPort;
    const workers = this.workers.length + workersThatFit(count - 1 - this.workers.length);
    for (let slot = this.workers.length + 1; slot <= workers; slot++) {
      const { port1, port2 } = new MessageChannel();
      try {
        const worker = new Worker(this.workerUrl ?? new URL("./worker.js", import.meta.url), {
          workerData: { port: port2, posted: this.posted, slot },
          transferList: [port2],
          execArgv: [],
          resourceLimits: workerLimits(),
        });
        worker.on("error", warnOfFailure).unref();
        this.workers.push({ worker, port: port1 });
      } catch (error) {
        warnOfFailure(error as Error);
        return;
      }
    }
  }

  private dismiss(): void {
    for (const { worker, port } of this.workers) {
      port.close();
      void worker.terminate();
    }
    this.workers = [];
    this.enlisted = 1;
    this.workspace = undefined;
  }

  private post(order: Order): void {
    for (const { port } of this.workers) port.postMessage(order);
    Atomics.add(this.posted, 0, 1);
    Atomics.notify(this.posted, 0);
  }

  private replies(): Reply[] {
    const replies: Reply[] = [];
    for (const { port } of this.workers) {
      for (let next = this.receive?.(port); next; next = this.receive?.(port)) replies.push(next.message);
    }
    return replies;
  }

  /** Waits for the pieces that workers took, and stores their values. It gives false if some were not finished. */
  private gather(shared: Int32Array, taken: number, patience: number, results: unknown[]): boolean {
    let complete = true;
    for (let done = 0; complete && done < taken; done = Atomics.load(shared, FINISHED)) {
      // The second wait gives workers their time when the whole process was suspended during the first.
      const wait = () => awaitChange(shared, FINISHED, done, patience / 2);
      complete = wait() || wait();
    }
    for (const reply of this.replies()) {
      if ("failed" in reply) complete = false;
      else results[reply.piece] = reply.value;
    }
    if (!complete) this.dismiss();
    return complete;
  }

  share<R>(task: Task, local: (piece: number) => R): R[] {
    const shared = counters(2);
    const results = new Array<R>(task.pieces);
    const start = Date.now();
    let own = 0;
    let complete: boolean;
    this.post({ task, counters: shared });
    try {
      for (
        let piece = Atomics.add(shared, NEXT, 1);
        piece < task.pieces;
        piece = Atomics.add(shared, NEXT, 1)
      ) {
        own++;
        results[piece] = local(piece);
      }
    } finally {
      // This holds after a cancellation too: no piece may still be running when the memory is used again.
      const taken = Math.min(Atomics.exchange(shared, NEXT, task.pieces), task.pieces) - own;
      complete = this.gather(shared, taken, PATIENCE_MS + PATIENCE_FACTOR * (Date.now() - start), results);
    }
    if (complete) return results;
    if (task.kind === "pass") throw new PassAbandoned();
    return Array.from(results, (result, piece) => (piece in results ? result : local(piece)));
  }

  withWorkspace<T>(work: (workspace: Workspace | null) => T): T {
    if (this.workspace === undefined) {
      this.workspace = openSharedWorkspace(this.workers.length, (memory) => {
        this.post({ memory });
        return { count: this.count, memory, share: (task, local) => this.share(task, local) };
      });
    }
    this.busy = true;
    try {
      return work(this.workspace);
    } catch (error) {
      if (error instanceof PassAbandoned) return work(null);
      throw error;
    } finally {
      this.busy = false;
      if (this.workspace?.isOversized()) {
        this.workspace = undefined;
        this.post({ memory: null });
      }
    }
  }

  close(): void {
    if (this.busy)
      throw new CmError("usage", "Threads cannot be closed during a computation. Cancel it instead.");
    this.dismiss();
  }
}

/**
 * Threads for the option `threads`. Workers start once the work pays for them, serve later jobs
 * too, and never keep the process alive. Calls stay synchronous, and their results are the same, even if a
 * worker dies. Under a limit on addresses (`ulimit -v`), only as many start as fit.
 *
 * @param count The number of threads, the caller's included. All cores by default.
 * @param options `workerUrl` is for bundlers: where this package's `dist/worker.js` has been put.
 * @throws `usage` unless the count is a positive integer.
 * @example
 * hilbertClassPolynomial(-6423467, { threads: createThreads() });
 */
export function createThreads(count?: number, options: { readonly workerUrl?: URL } = {}): Threads {
  if (count !== undefined && !(Number.isInteger(count) && count >= 1)) {
    throw new CmError("usage", "The number of threads must be a positive integer.");
  }
  checkLimit("threads", count ?? 1);
  checkOptions(options);
  if (options.workerUrl !== undefined && !(options.workerUrl instanceof URL)) {
    throw new CmError("usage", "The option workerUrl must be a URL.");
  }
  return new WorkerTeam(count, options.workerUrl);
}
