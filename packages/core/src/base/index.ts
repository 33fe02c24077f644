// Errors, settings, and the jobs that both kinds of action drive.
export { awaited } from "./awaited";
export { drive, runAsync, type DriveOptions } from "./drive";
export { describeThrown, describeValue } from "./errors/describe";
export { detailOf, FoldframeError } from "./errors/foldframe-error";
export { didYouMean } from "./errors/suggest";
export { asFoldframeError } from "./errors/unexpected";
export { warn } from "./errors/warn";
export { drain, isPause, runBlocking, TICK, type Job, type Pause, type Stream } from "./job";
export { machineMemory, usableCores } from "./machine";
export { checkHeap, memoryLimitError } from "./memory";
export { DEFAULT_TUNING, type Settings, type Tuning } from "./settings";
