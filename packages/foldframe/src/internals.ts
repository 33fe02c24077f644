// What the command and the entry point need beyond the public API. It is no part of the typings, and may change.

export {
  createFunction,
  displayWidth,
  escaped,
  formatByName,
  formatNamed,
  formatOfPath,
  padded,
  requireDistinctNames,
  sameName,
  schemaTree,
} from "@foldframe/core/api";
export { describeThrown, detailOf, didYouMean, isPause, runBlocking } from "@foldframe/core/base";
export { embeddedEngine } from "@foldframe/core/engine";
export { isNumeric, textFormatter, valuesOf } from "@foldframe/core/data";
export { loadAllExports } from "@foldframe/core/user-code";
export { encodeHere, fileBytes, onFile, removeUnfinished } from "@foldframe/core/files";
export { userFunctionIn } from "@foldframe/core/functions";
export { splitScript, textInPlace } from "@foldframe/sql";
export { noteEntry } from "./runtime";
export { serveAsWorker } from "./serve-as-worker";
