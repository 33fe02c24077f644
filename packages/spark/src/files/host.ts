import type { Job, Settings, Stream } from "@foldframe/core/base";
import type { Batch, SparkStruct } from "@foldframe/core/data";
import type { FileSource, Plan, ReadRequest, Runtime } from "@foldframe/core/plan";
import type { Step } from "../lower/steps";
import type { Settled } from "./spark-files";

/** What opening files needs of the executor. */
export interface Host {
  readonly settings: Settings;
  readonly runtime: Runtime;
  inferSchema(read: Step): Job<{ readonly schema?: SparkStruct }>;
  collect(plan: Plan): Stream<Batch>;
}

/** Settles files of one format. `open` is our own reader, on `request` with some changes. */
export type Settler = (
  request: ReadRequest,
  open: (changes?: Partial<ReadRequest>) => Job<FileSource>,
  host: Host,
) => Job<Settled>;
