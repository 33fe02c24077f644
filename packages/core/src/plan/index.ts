// Logical plans, their expressions and how to evaluate them, and the contracts of formats and engines.
export {
  attributeFor,
  extend,
  filter,
  join,
  limit,
  narrow,
  nullable,
  ONE_ROW,
  project,
  renewed,
} from "./build";
export { canFail, canFailBadly } from "./can-fail";
export { castRange } from "./cast-range";
export type {
  ArrowBridge,
  ArrowOptions,
  ArrowTable,
  DanfoFrame,
  LoadedColumn,
  LoadedTable,
  WasmMemory,
} from "./contracts/bridges";
export type { Engine, Execution, Encoding, Executor, Progress } from "./contracts/engine";
export type {
  FileSource,
  Received,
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
export { isExact, sameAggregate, sameExpression, sameExpressions, sameSortKeys } from "./equality";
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
  newParameter,
  type AggregateCall,
  type Attribute,
  type Call,
  type Case,
  type Cast,
  type Correlation,
  type Expression,
  type Frame,
  type FrameEdge,
  type Invocation,
  type Logical,
  type Parameter,
  type SortKey,
  type Subquery,
  type Variable,
  type WindowedCall,
  type WindowFunctionCall,
} from "./expression";
export {
  aggregateText,
  caseText,
  castText,
  ddlText,
  expressionText,
  literalText,
  sqlTypeText,
} from "./expression-text";
export { expressionExtent, planExtent } from "./extent";
export { dropsUnmatched, isPadded, opposite, SIDES, swapKey, type Side } from "./join-sides";
export { allOf, conjunctsOf, connect, disjunctsOf, guardedBy } from "./logic";
export type {
  Aggregate,
  Explode,
  FileScan,
  Filter,
  Hint,
  Join,
  JoinKey,
  JoinType,
  Limit,
  Plan,
  Project,
  Range,
  Shared,
  Sort,
  TableScan,
  Window,
} from "./plan";
export {
  callsNondeterministic,
  definitionsOf,
  distinctAttributes,
  idsOf,
  isCheap,
  isDeterministic,
  isDeterministicStep,
  isFoldable,
  isRepeatable,
  parametersIn,
  parametersOf,
  readsOnly,
  referencesIn,
  substitute,
  type Definitions,
} from "./properties";
export { scanWork } from "./scan-work";
export {
  childrenOf,
  expressionsOf,
  hasSubquery,
  inputsOf,
  mapChildren,
  mapExpressions,
  mapFunctionsOf,
  mapInputs,
  mapSubqueries,
  onceEach,
  someExpression,
  subqueriesOf,
} from "./traverse";
