export { unwrap } from "./constructors.js";
export { readPlainSum } from "./plain-sum.js";
export { readAsWritten, readInteger } from "./read.js";
export { readTree } from "./tree.js";
export { refuseMissingPolynomial } from "./variable.js";
export { writtenChunks } from "./write.js";
export {
  fromNumeral,
  negateWritten,
  remaindersOf,
  textLength,
  toValue,
  valuesOf,
  type Written,
  written,
} from "./written.js";
