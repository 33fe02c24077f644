// Logical plans, their expressions and how to evaluate them, and the contracts of formats and engines.
export { attributeFor, extend, filter, limit, narrow, ONE_ROW, project } from "./build";
export { canFail } from "./can-fail";
export type {
  ArrowBridge,
  ArrowOptions,
  ArrowTable,
  DanfoFrame,
  LoadedColumn,
  LoadedTable,
  WasmMemory,
} from "./contracts/bridges";
export type { Engine, Execution, Executor, Progress, WriteRequest } from "./contracts/engine";
export type {
  FileSource,
  Format,
  FormatOptions,
  FormatWriter,
  EncodedPart,
  Bounds,
  BoundsTest,
  Reading,
  ReadRequest,
  SaveMode,
  Slice,
} from "./contracts/format";
export type {
  AnyTask,
  BadRecords,
  MemoryAccount,
  Meter,
  Runtime,
  Scheduler,
  Task,
  TaskContext,
} from "./contracts/task";
export { sameAggregate, sameExpression, sameExpressions, sameSortKeys } from "./equality";
export { entryColumns, isQuick } from "./evaluate/by-entry";
export { compileExpression, compileFilter, constantValue } from "./evaluate/compile-expression";
export { flagsOf } from "./evaluate/conditional";
export { MOST_OUTCOMES } from "./evaluate/entry-filter";
export {
  bindScalar,
  columnFinder,
  isColumnPath,
  positionOf,
  type Evaluation,
  type RowFilter,
} from "./evaluate/evaluator";
export {
  literal,
  newAttribute,
  type AggregateCall,
  type Attribute,
  type Call,
  type Case,
  type Cast,
  type Expression,
  type Frame,
  type FrameEdge,
  type Invocation,
  type Logical,
  type SortKey,
  type WindowedCall,
  type WindowFunctionCall,
} from "./expression";
export {
  aggregateText,
  caseText,
  castText,
  expressionText,
  literalText,
  sqlTypeText,
} from "./expression-text";
export { expressionExtent, planExtent } from "./extent";
export { conjunctsOf, connect } from "./logic";
export type {
  Aggregate,
  Explode,
  FileScan,
  Filter,
  Join,
  JoinKey,
  JoinType,
  Limit,
  Plan,
  Project,
  Range,
  Sort,
  TableScan,
  Window,
} from "./plan";
export {
  callsNondeterministic,
  definitionsOf,
  idsOf,
  isCheap,
  isDeterministic,
  isFoldable,
  readsOnly,
  referencesIn,
  substitute,
} from "./properties";
export { scanWork } from "./scan-work";
export {
  childrenOf,
  expressionsOf,
  inputsOf,
  mapChildren,
  mapExpressions,
  mapFunctionsOf,
  mapInputs,
  someExpression,
} from "./traverse";
