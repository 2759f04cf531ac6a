import { orderOf } from "../bits.js";
import type { Formula, Truncation } from "./arithmetic.js";
import { compileFormula, type Plan, planFormula } from "./formula-plan.js";
import { type Long, longestOf } from "./heap.js";
import type { Workspace } from "./workspace.js";

const STRIP_BYTES = 64;
/** Coefficients that are made on demand are made this many at a time, which is enough for threads to share. */
const GROUP = 32;

type Operands = readonly (readonly Long[])[];

function planFor(formula: Formula, operands: Operands, decimal: boolean): Plan | null {
  const shapes = operands.map((f) => ({ length: f.length, bits: longestOf(f) }));
  return planFormula(formula, shapes, decimal);
}

/**
 * Lays out the job of `assembly/integer-job.ts` on top of the heap, and runs its first two passes. Returns the function
 * that runs the third, which puts the coefficients from `first` on into `places`.
 */
function transform(
  workspace: Workspace,
  plan: Plan,
  formula: Formula,
  operands: Operands,
  { length: kept, droppedWords }: Required<Truncation>,
  onPiece?: () => void,
): (first: number, places: readonly Long[]) => Long[] {
  const { heap, tables } = workspace;
  const { primes, limbs, values } = plan;
  const program = compileFormula(formula, operands.length);
  const inputs = ([] as Long[]).concat(...operands);
  const rows = Math.max(inputs.length, kept);
  const rowLength = 1 << orderOf(limbs);
  const columnLength = 1 << orderOf(values);
  const rowBytes = 4 * primes * limbs;
  const fields = [
    primes,
    Number(plan.decimal),
    plan.limbWords,
    limbs,
    rowLength,
    rows,
    values,
    columnLength,
    kept,
    operands.length,
    heap.store(operands.map((f) => f.length)),
    heap.storeList(inputs),
    droppedWords,
    Math.max(0, plan.words - droppedWords),
    program.length / 3,
    heap.store(program),
    ...tables.tablesFor(primes, Math.max(rowLength, columnLength)),
    tables.constantsFor(primes, plan.decimal),
    32 * (plan.degree - 1) - orderOf(limbs) - orderOf(values),
  ];
  const residues = heap.allocate(rows * rowBytes, STRIP_BYTES);
  const job = heap.store([...fields, residues]);
  const strips = (primes * limbs) / 16;
  const scratch =
    operands.length * columnLength * STRIP_BYTES + 1024 * (operands.length + program.length / 3);
  workspace.run("splitRows", job, inputs.length, inputs.length * rowBytes, 12 * rowLength + 32, onPiece);
  workspace.run("evaluateStrips", job, strips, strips * values * STRIP_BYTES, scratch, onPiece);
  return (first, places) => {
    const mark = heap.top;
    const outputs = heap.storeList(places);
    const part = heap.store([...fields, residues + first * STRIP_BYTES, outputs]);
    workspace.run("joinRows", part, places.length, places.length * rowBytes, 52 * rowLength + 1024, onPiece);
    heap.top = mark;
    return heap.loadList(outputs, places);
  };
}

/** Evaluates a formula in the kernel; null if its transforms would be too long. */
export function evaluateInKernel(
  workspace: Workspace,
  formula: Formula,
  operands: Operands,
  { length = Number.POSITIVE_INFINITY, droppedWords = 0 }: Truncation,
  onPiece?: () => void,
): Long[] | null {
  const { heap } = workspace;
  const plan = planFor(formula, operands, false);
  if (!plan) return null;
  const kept = Math.min(length, plan.values);
  const places = heap.allocateResults(kept, 4 * Math.max(0, plan.words - droppedWords));
  const mark = heap.top;
  const results = transform(
    workspace,
    plan,
    formula,
    operands,
    { length: kept, droppedWords },
    onPiece,
  )(0, places);
  heap.top = mark;
  return results;
}

/**
 * The same on decimal words. Each coefficient is finished when it is asked for, and lasts until the next is, so the
 * result is never in memory as a whole.
 */
export function evaluateOnDemand(
  workspace: Workspace,
  formula: Formula,
  operands: Operands,
  onPiece?: () => void,
): ((index: number) => Long) | null {
  const plan = planFor(formula, operands, true);
  if (!plan) return null;
  const places = workspace.heap.allocateResults(Math.min(GROUP, plan.values), 4 * plan.words);
  const join = transform(
    workspace,
    plan,
    formula,
    operands,
    { length: plan.values, droppedWords: 0 },
    onPiece,
  );
  let first = 0;
  let group: Long[] = [];
  return (index) => {
    if (index < first || index >= first + group.length) {
      group = [];
      onPiece?.();
      first = index - (index % GROUP);
      group = join(first, places.slice(0, plan.values - first));
    }
    return group[index - first];
  };
}
