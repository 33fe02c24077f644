import { serveTasks } from "@foldframe/core/engine";
import { provideLibrary } from "@foldframe/core/user-code";
import * as library from ".";
import { runtime } from "./runtime";

/** The main function of a worker thread. */
export function serveAsWorker(): void {
  provideLibrary(library);
  serveTasks(runtime);
}
