// The entry point of Node on an executor of Spark.
import { provideLibrary } from "@foldframe/core/user-code";
import { serveStages } from "@foldframe/spark";
import * as library from ".";
import { runtime } from "./runtime";

provideLibrary(library);
void serveStages(runtime);
