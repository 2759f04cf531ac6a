import { CmError } from "@cm/bigmod";
import type { FactoringTask } from "@cm/bigmod/internal";
import type { PassTask, Workspace } from "@cm/kernel/internal";

/** Worker threads that share class polynomials, lists of discriminants and factoring. They change only the time taken. */
export interface Threads {
  /** How many threads work together, the caller's included. */
  readonly count: number;
  /** Ends the workers. They never keep a process alive, so this is only needed to free their memory early. */
  close(): void;
}

/** The product over the forms of D, cut into pieces that any thread can take. */
export interface RootsTask {
  readonly kind: "roots";
  readonly D: number;
  readonly precision: number;
  /** At most this many genus characters sort the forms, and each piece has a factor for each genus. */
  readonly characters: number;
  readonly pieces: number;
  /** Within each genus, the task takes the forms whose position is `round` modulo `rounds`. */
  readonly round: number;
  readonly rounds: number;
}

/** The search for the fields of class number at most `maxH` with |D| up to `bound`. Each piece is a range of |D|. */
export interface FieldsTask {
  readonly kind: "fields";
  readonly maxH: number;
  readonly bound: number;
  readonly pieces: number;
}

/** No more threads than this take part in a {@link FieldsTask}. Each has tables of its own, and all must fit in 1 GB. */
export const MOST_LISTING_THREADS = 8;

export type Task = RootsTask | FieldsTask | PassTask | FactoringTask;

/** What a computation needs of {@link Threads}, free of any platform's API. */
export interface Team extends Threads {
  /**
   * Whether workers would save time on a job that takes one thread about this long. If so, this starts them, but none
   * that would bring the number of threads past `most`.
   */
  enlist(seconds: number, most?: number): boolean;
  /** The results of all pieces, in order. This thread takes part, through `local`. */
  share<R>(task: Task, local: (piece: number) => R): R[];
  /** Runs `work` with a kernel in memory that all threads share, or with null if the engine cannot provide one. */
  withWorkspace<T>(work: (workspace: Workspace | null) => T): T;
}

/** The team behind the option `threads`, if it is worth using for the job. */
export function teamFor(threads: Threads | undefined, seconds: number, most?: number): Team | undefined {
  if (threads === undefined) return undefined;
  const team = threads as Partial<Team> | null;
  if (typeof team?.enlist !== "function") {
    throw new CmError(
      "usage",
      'The option "threads" takes the result of createThreads from @cm/classpoly/node.',
    );
  }
  return team.enlist(seconds, most) ? (team as Team) : undefined;
}
