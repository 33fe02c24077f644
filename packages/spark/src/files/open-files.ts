import type { Job } from "@foldframe/core/base";
import { embeddedEngine } from "@foldframe/core/engine";
import type { FileSource, ReadRequest } from "@foldframe/core/plan";
import { describeFiles } from "@foldframe/io";
import { unsupported } from "../refusal";
import { compareFirstRows } from "./compare-first-rows";
import type { Host, Settler } from "./host";
import { settleCsv } from "./settle-csv";
import { settleJson } from "./settle-json";
import { settleLines, settleParquet } from "./settle-plain";
import { folderOptions, type InMemory, type SparkFiles } from "./spark-files";

const SETTLERS = new Map<string, Settler>([
  ["json", settleJson],
  ["csv", settleCsv],
  ["parquet", settleParquet],
  ["text", settleLines],
]);

/** Settles options and schema by our own rules, and checks that Spark then reads the same rows. */
export function* openFiles(
  format: string,
  request: ReadRequest,
  host: Host,
): Job<FileSource<SparkFiles | InMemory>> {
  const embedded = embeddedEngine.start({ ...host.settings, threads: 1 }, host.runtime);
  const open = (changes?: Partial<ReadRequest>) =>
    embedded.open(format, { ...request, ...changes });
  if (!Array.isArray(request.from)) {
    const local = yield* open();
    return { ...local, details: { local } };
  }
  if (request.options.twodigityearstart)
    throw unsupported("The option twoDigitYearStart", "Read the dates as strings.");
  const settle = SETTLERS.get(format);
  if (settle === undefined) throw unsupported(`The format ${format}`, "Use Parquet.");
  const found = yield* settle(request, open, host);
  const { ours, files } = found;
  const options = { ...found.options, ...folderOptions(files, ours.schema) };
  const settled = { ...found, options };
  const source = { ...ours, description: describeFiles(files), details: { files, options } };
  yield* compareFirstRows(source, settled, host);
  return source;
}
