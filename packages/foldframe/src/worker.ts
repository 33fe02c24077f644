// The entry point of a worker thread.
import { serveTasks } from "@foldframe/core/engine";
import { provideLibrary } from "@foldframe/core/user-code";
import * as library from ".";
import { runtime } from "./runtime";

provideLibrary(library);
serveTasks(runtime);
