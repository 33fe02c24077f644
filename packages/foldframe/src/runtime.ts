import { addBuiltIns, groupFunction, rowReducer, scalarUdf } from "@foldframe/core/functions";
import type { Runtime } from "@foldframe/core/plan";
import { fromDanfo } from "@foldframe/danfo";
import { linesFormat, detectFormat } from "@foldframe/io";
import { arrowBridge, arrowFormat, parquetFormat } from "@foldframe/io-arrow";
import { csvFormat } from "@foldframe/io-csv";
import { jsonFormat, jsonFunctions } from "@foldframe/io-json";
import { sqlParser } from "@foldframe/sql";
import { userAggregate } from "@foldframe/udaf";

addBuiltIns(jsonFunctions(sqlParser));

let entry: string | undefined;

/** Says that Node itself has loaded the package from `path`, so that a worker can do the same. */
export function noteEntry(path: string): void {
  entry = path;
}

/** What the packages plug into `core`. The calling thread and each worker load this same value. */
export const runtime: Runtime = {
  formats: [jsonFormat, csvFormat, parquetFormat, arrowFormat, linesFormat],
  detectFormat: (from, options) => detectFormat(runtime.formats, from, options),
  bridges: { arrow: arrowBridge, fromDanfo },
  revivers: {
    scalar: scalarUdf,
    aggregate: userAggregate,
    groups: groupFunction,
    reduce: rowReducer,
  },
  workerSource() {
    const internals = 'createSession[Symbol.for("foldframe.internals")]';
    if (entry !== undefined)
      return `require(${JSON.stringify(entry)}).${internals}.serveAsWorker()`;
    // In a user's bundle there is no file to name, so the whole script is text in a module.
    // eslint-disable-next-line @typescript-eslint/no-require-imports
    return require("foldframe:worker-source") as string;
  },
};
