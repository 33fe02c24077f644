// The built-in functions, and the contracts that they share with users' functions.
export type { Accumulator, BoundAggregate, RunningState } from "./accumulator";
export { distinctAggregate } from "./aggregate/distinct";
export { readsAsDouble } from "./aggregate/inputs";
export { fillSlots, gatherField, spreadField } from "./aggregate/state/interleaved";
export { liveAggregate } from "./aggregate/state/live";
export { implicitInput } from "./arguments";
export { castFormula, castKernel } from "./cast/cast-kernel";
export { textParser } from "./cast/from-text";
export { valueCaster } from "./cast/value-caster";
export type {
  AggregateFunction,
  Argument,
  Binding,
  Bounds,
  BoundScalar,
  Direction,
  FunctionDefinition,
  Infallibility,
  Kernel,
  LambdaKernel,
  Lambdas,
  NumberRange,
  ScalarFunction,
  Signature,
  WindowLayout,
} from "./definition";
export type { Formula } from "./formula";
export { groupFunction } from "./groups/map-groups";
export { rowReducer } from "./groups/reduce-rows";
export { PICK_FIELDS, type FieldPicks } from "./pick-fields";
export { addBuiltIns, BUILT_INS, definitionOf, findBuiltIn } from "./registry";
export { ByteReader, ByteWriter, Malformed } from "./saved/bytes";
export { unseal } from "./saved/envelope";
export { savedForm, splitSavedForm, type SavedForm } from "./saved/forms";
export { foreignState, recogniseOwn } from "./saved/recognise";
export { StateFormat } from "./saved/state-format";
export { bindTypicalCall } from "./saved/typical-call";
export { CallSite } from "./scalar/call-site";
export { lastUsed, scalar } from "./scalar/define";
export { keySetOf, mayHoldSome } from "./scalar/operators/key-set";
export { scalarUdf, type ScalarUdfOptions } from "./scalar-udf";
export { SlotError, userCodeFailure } from "./slot-error";
export { columnInputs } from "./udf-inputs";
export {
  listFunctions,
  mapCallee,
  sameCallee,
  USER_FUNCTION,
  userFunctionIn,
  type Callee,
  type Recipe,
  type ReplaceFunction,
  type Reviver,
  type UserFunction,
} from "./user-function";
