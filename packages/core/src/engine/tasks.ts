import type { Task } from "../plan";
import { denseTask } from "./aggregate/dense-phase";
import { finalTask } from "./aggregate/final-phase";
import { partialTask } from "./aggregate/partial-phase";
import { columnTask } from "./build-table";
import { readTask } from "./fragment/stream-fragment";
import { gatherTask } from "./sort/gather";
import { scatterTask } from "./sort/scatter";
import { topTask } from "./sort/top-rows";
import { windowTask } from "./window/window-task";

/** The tasks of the engine's own operators, by which a worker looks them up. */
export const ENGINE_TASKS: readonly Task<never, unknown>[] = [
  readTask,
  columnTask,
  partialTask,
  denseTask,
  finalTask,
  scatterTask,
  gatherTask,
  topTask,
  windowTask,
];
