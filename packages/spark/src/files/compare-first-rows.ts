import { drain, type Job } from "@foldframe/core/base";
import {
  compareValues,
  sliceBatch,
  textFormatter,
  valuesOf,
  type Batch,
  type Value,
} from "@foldframe/core/data";
import { newAttribute, type FileSource, type Plan } from "@foldframe/core/plan";
import { unsupported } from "../refusal";
import type { Host } from "./host";
import { scanHere } from "./lower-scan";
import type { Settled, SparkFiles } from "./spark-files";

const ROWS = 2000;
const FILES = 4;

/** No list of rules knows every way in which two readers differ, so both read the first rows. */
export function* compareFirstRows(
  source: FileSource<SparkFiles>,
  { ours, files, options, partial }: Settled,
  host: Host,
): Job<void> {
  const columns = [...source.schema.keys()];
  const output = source.schema.map(({ name, dataType }) => newAttribute(name, dataType, true));
  const keep = (rows: Value[][], whole: Batch): boolean => {
    const batch = sliceBatch(whole, 0, Math.min(whole.length, ROWS - rows.length));
    const cells = batch.columns.map((column, i) => valuesOf(column, output[i].type));
    for (let row = 0; row < batch.length; row++) rows.push(cells.map((values) => values[row]));
    return rows.length < ROWS;
  };
  const [expected, actual]: Value[][][] = [[], []];
  for (const batch of scanHere(ours, columns, host)) if (!keep(expected, batch)) break;
  const tried = files.slice(0, partial ? 1 : FILES);
  for (const file of tried) {
    if (actual.length === ROWS) break;
    const details = { files: [file], options };
    const input: Plan = { kind: "file", source: { ...source, details }, columns, output };
    const first: Plan = { kind: "limit", input, offset: 0, limit: ROWS, output };
    yield* drain(host.collect(first), (batch) => void keep(actual, batch));
  }

  const refuse = (difference: string): never => {
    const what = `The form of ${source.description}, of which ${difference},`;
    throw unsupported(what, "Read it with the embedded engine, and write it as Parquet.");
  };
  for (const [row, cells] of expected.slice(0, actual.length).entries()) {
    const at = cells.findIndex((cell, i) => compareValues(cell, actual[row][i]) !== 0);
    if (at < 0) continue;
    const { name, type } = output[at];
    const text = (value: Value): string =>
      value === null ? "null" : textFormatter(type, host.settings, "cast")(value).slice(0, 80);
    refuse(
      `Spark reads ${text(actual[row][at])} for ${text(cells[at])} in row ${row + 1} of "${name}"`,
    );
  }
  const tooFew = actual.length < expected.length && (partial || tried.length === files.length);
  if (tooFew || (actual.length > expected.length && !partial)) {
    refuse(`Spark reads ${actual.length} of the first ${expected.length} rows`);
  }
}
