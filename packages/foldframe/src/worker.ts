// The entry point of a worker thread.
import { provideLibrary, serveTasks } from "@foldframe/core";
import * as library from "./index";
import { runtime } from "./runtime";

provideLibrary(library);
serveTasks(runtime);
