import type { AnyTask } from "../plan";
import { numberingTask } from "./aggregate/fed-aggregate";
import { finalTask } from "./aggregate/final-phase";
import { partialTask } from "./aggregate/partial-phase";
import { columnTask } from "./build-table";
import { encodeTask } from "./encode-parts";
import { readTask } from "./flow/stream-flow";
import { gatherTask } from "./sort/gather";
import { scatterTask } from "./sort/scatter";
import { topTask } from "./sort/top-rows";
import { windowTask } from "./window/window-task";

/** The tasks of the engine's own operators, by which a worker looks them up. */
export const ENGINE_TASKS: readonly AnyTask[] = [
  readTask,
  columnTask,
  partialTask,
  finalTask,
  numberingTask,
  scatterTask,
  gatherTask,
  topTask,
  windowTask,
  encodeTask,
];
