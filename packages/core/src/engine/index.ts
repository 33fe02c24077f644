// The embedded engine: physical plans, their executor, and threads.
export {
  Aggregation,
  bindAggregate,
  mapSpecFunctions,
  withFlatStates,
  type AggregationSpec,
} from "./aggregate/aggregation";
export { exportedZero } from "./aggregate/portable-state";
export { buildTable } from "./build-table";
export { embeddedEngine } from "./embedded-engine";
export { Operands } from "./physical/operands";
export { callSpecs, guarded } from "./physical/plan-aggregate";
export { windowSpec } from "./physical/plan-window";
export { bellPause } from "./threads/bell-pause";
export { packAll, unpackAll } from "./threads/packed-function";
export { Placement } from "./threads/placement";
export { postError, receiveError, type PostedError } from "./threads/posted-error";
export { serveTasks } from "./threads/serve-tasks";
export { CountingContext, newCounters, openAccount } from "./threads/task-context";
export { markChanges } from "./window/boundaries";
export { computeWindow, type WindowSpec } from "./window/window-task";
