import { statSync } from "node:fs";
import { formatNamed } from "@foldframe/core/api";
import { FoldframeError, type Settings } from "@foldframe/core/base";
import {
  containsType,
  isInterval,
  sparkSchema,
  withPlainIntervals,
  type Batch,
} from "@foldframe/core/data";
import { CountingContext } from "@foldframe/core/engine";
import type { FileScan, FileSource, Runtime } from "@foldframe/core/plan";
import { stampOf } from "@foldframe/io";
import { cast } from "../lower/literals";
import type { Lowering } from "../lower/lowering";
import { call, select, type Step } from "../lower/steps";
import { unsupported } from "../refusal";
import { fieldName } from "../spark-types";
import { sparkPath, type InMemory, type SparkFiles } from "./spark-files";

export function lowerScan({ source, columns, output }: FileScan, lowering: Lowering): Step {
  const details = source.details as SparkFiles | InMemory;
  if ("local" in details) {
    return lowering.local([...scanHere(details.local, columns, lowering)], output);
  }
  for (const { name, stamp } of details.files) {
    const stats = statSync(name, { throwIfNoEntry: false });
    if (stats !== undefined && stampOf(stats) === stamp) continue;
    const detail = `${name} has changed since the frame was made. Read it again.`;
    throw new FoldframeError("FILE_CHANGED", detail);
  }
  if (
    source.format !== "parquet" &&
    source.schema.some(({ dataType }) => containsType(dataType, isInterval))
  ) {
    throw unsupported(
      `Reading an interval from ${source.format}`,
      "Read it as a string, and cast that.",
    );
  }
  const read: Step = {
    op: "read",
    inputs: [],
    format: source.format,
    paths: details.files.map(sparkPath),
    options: details.options,
    schema: sparkSchema(
      source.schema.map((f) => ({ ...f, dataType: withPlainIntervals(f.dataType) })),
    ),
    names: source.schema.map((_, i) => fieldName(i)),
    note: `${source.format} ${source.description}`,
  };
  const terms = columns.map((at, i) =>
    at === source.schema.length
      ? call("input_file_name")
      : cast({ op: "column", name: fieldName(at) }, output[i].type),
  );
  return select(read, output, terms);
}

/** Reads a source of the embedded engine on this thread. */
export function scanHere(
  source: FileSource,
  columns: readonly number[],
  { settings, runtime }: { settings: Settings; runtime: Runtime },
): Iterable<Batch> {
  const context = new CountingContext(settings, runtime);
  return formatNamed(runtime, source.format).scan(source, columns, { from: 0, to: 1 }, context);
}
