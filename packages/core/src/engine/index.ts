// The embedded engine: physical plans, their executor, and threads.
export { Aggregation, bindAggregate, type AggregationSpec } from "./aggregate/aggregation";
export { hasPortableState } from "./aggregate/portable-state";
export { callSpecs, guarded } from "./aggregate/run-aggregate";
export { buildTable } from "./build-table";
export { embeddedEngine } from "./embedded-engine";
export { Operands } from "./fragment/operands";
export { scanWork } from "./scan-work";
export { bellPause } from "./threads/bell-pause";
export { replaceKind } from "./threads/function-walk";
export type { PackedFunction } from "./threads/packed-function";
export { Placement } from "./threads/placement";
export { postError, receiveError, type PostedError } from "./threads/posted-error";
export { serveTasks, withFunctions } from "./threads/serve-tasks";
export { CountingContext } from "./threads/task-context";
export { markChanges } from "./window/boundaries";
export { windowSpec } from "./window/run-window";
export { windowTask, type WindowSpec } from "./window/window-task";
