// Rewrites docs/functions.md. Run it from the repository's root.
import { writeFileSync } from "node:fs";
import * as foldframe from "../packages/foldframe/src";
import { functionReference } from "./function-reference";

writeFileSync("docs/functions.md", functionReference(Object.keys(foldframe)));
