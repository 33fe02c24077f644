import { scalarUdf } from "@foldframe/core/functions";
import type { Runtime } from "@foldframe/core/plan";
import { fromDanfo } from "@foldframe/danfo";
import { arrowBridge, arrowFormat, parquetFormat } from "@foldframe/io-arrow";
import { csvFormat } from "@foldframe/io-csv";
import { jsonFormat } from "@foldframe/io-json";
import { userAggregate } from "@foldframe/udaf";

/** What the packages plug into `core`. The calling thread and each worker load this same value. */
export const runtime: Runtime = {
  formats: [jsonFormat, csvFormat, parquetFormat, arrowFormat],
  bridges: { arrow: arrowBridge, fromDanfo },
  revivers: { scalar: scalarUdf, aggregate: userAggregate },
  // The worker's script is text in a module, not a path, so that it survives a user's bundler.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  workerSource: () => require("foldframe:worker-source") as string,
};
