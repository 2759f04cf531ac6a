export { addressLimit, workerLimits, workersThatFit } from "./address-space.js";
export { asLimitError, checkBigIntBits, withinEngine } from "./bigint-limit.js";
export { heightBits, magnitudeBits, trailingZeros } from "./bits.js";
export {
  type Formula,
  type IntegerArithmetic,
  type Numerals,
  product,
  type SumRequest,
} from "./integer/arithmetic.js";
export { listNumerals, Numeral } from "./integer/numeral.js";
export { parseNumerals, writeNumerals } from "./integer/numerals.js";
export { plainArithmetic } from "./integer/plain.js";
export { withKernelArithmetic, withKernelBytes } from "./integer/session.js";
export { joinSharedWorkspace, openSharedWorkspace } from "./integer/shared.js";
export {
  type Fraction,
  type GaussianVector,
  LARGEST_FACTOR,
  UNSEEN,
  type VectorSpace,
} from "./integer/vector/vector.js";
export { type PassTask, Workspace } from "./integer/workspace.js";
export { withoutKernels } from "./load.js";
export { FIRST_REGISTER, LANES, type ResidueLanes, residueLanes } from "./montgomery/lanes.js";
export { type ProgressionSieve, progressionSieve } from "./progressions/sieve.js";
export { WideWorkspace, wideWorkspace } from "./wide/workspace.js";
export { WordKernel, wordKernel } from "./word/kernel.js";
export { wordReducer } from "./word/reducer.js";
