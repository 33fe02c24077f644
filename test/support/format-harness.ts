import { DEFAULT_TUNING, runBlocking, type Settings, type Tuning } from "@foldframe/core/base";
import {
  toJsConverter,
  typeName,
  valuesOf,
  vectorOf,
  type Batch,
  type Field,
  type Value,
} from "@foldframe/core/data";
import type { BadRecords, FileSource, Format, Scheduler, TaskContext } from "@foldframe/core/plan";
import { sqlParser } from "@foldframe/sql";

export interface Setup {
  options?: Record<string, unknown>;
  /** DDL text, or fields. */
  schema?: string | readonly Field[];
  columns?: string[];
  tuning?: Partial<Tuning>;
  /** Where to cut the scan into slices, as fractions. */
  cuts?: number[];
  /** Above 1, inference runs the way it does for workers, though on this thread. */
  threads?: number;
}

export function settingsOf(tuning?: Partial<Tuning>): Settings {
  return {
    timeZone: "UTC",
    threads: 1,
    memoryLimit: 2 ** 40,
    tuning: { ...DEFAULT_TUNING, ...tuning },
  };
}

export function formatOptions(options: Setup["options"] = {}): Record<string, string> {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name.toLowerCase(),
      Array.isArray(value) ? JSON.stringify(value) : String(value),
    ]),
  );
}

function contextOf(setup: Setup, reports: BadRecords[]): TaskContext {
  return {
    settings: settingsOf(setup.tuning),
    runtime: { formats: [], revivers: {}, workerSource: () => "" },
    account: () => ({ set: () => undefined, add: () => undefined }),
    advance: () => undefined,
    reportBadRecords: (records) => reports.push(records),
  };
}

/** Text, bytes, or a list of paths. */
export type Input = string | Uint8Array | string[];

function open<Details>(format: Format<Details>, input: Input, setup: Setup): FileSource<Details> {
  const context = contextOf(setup, []);
  const scheduler: Scheduler = {
    settings: context.settings,
    threadsFor: () => setup.threads ?? 1,
    *runAll(task, input, pieces) {
      const [run, outputs] = [task.start(input, context), []];
      for (let piece = 0; piece < pieces; piece++) outputs.push(yield* run(piece));
      return outputs;
    },
  };
  const given = typeof input === "string" ? Buffer.from(input) : input;
  const from = (Array.isArray(given) && format.contentOf?.(given)) || given;
  const schema =
    typeof setup.schema === "string" ? sqlParser.parseSchema(setup.schema) : setup.schema;
  return runBlocking(
    format.open({ from, options: formatOptions(setup.options), schema }, scheduler),
  );
}

export interface Result {
  schema: string;
  fields: Field[];
  batches: Batch[];
  /** The engine's values, row by row. */
  values: Value[][];
  /** As `collect()` gives them. */
  rows: any[];
  warning: string | undefined;
}

function scan<Details>(format: Format<Details>, source: FileSource<Details>, setup: Setup): Result {
  const reports: BadRecords[] = [];
  const names = source.schema.map(({ name }) => name);
  const columns = setup.columns?.map((name) => names.indexOf(name)) ?? [...names.keys()];
  const fields = columns.map((i) => source.schema[i]);
  const edges = [0, ...[...(setup.cuts ?? [])].sort((a, b) => a - b), 1];
  const batches = edges
    .slice(1)
    .flatMap((to, i) => [
      ...format.scan(source, columns, { from: edges[i], to }, contextOf(setup, reports)),
    ]);
  const values = batches.flatMap((batch) => {
    const cells = batch.columns.map((column, i) => valuesOf(column, fields[i].dataType));
    return Array.from({ length: batch.length }, (_, row) => cells.map((column) => column[row]));
  });
  const count = reports.reduce((sum, report) => sum + report.count, 0);
  return {
    schema: typeName({ kind: "struct", fields }).slice("struct<".length, -1),
    fields,
    batches,
    values,
    rows: values.map(toJsConverter({ kind: "struct", fields })),
    warning: count > 0 ? format.describeBadRecords!({ ...reports[0], count }) : undefined,
  };
}

function write(
  format: Format,
  schema: readonly Field[],
  rows: Value[][],
  options?: Setup["options"],
): string {
  const writer = format.writer(schema, formatOptions(options), settingsOf());
  const columns = schema.map(({ dataType }, i) =>
    vectorOf(
      dataType,
      rows.map((row) => row[i]),
    ),
  );
  const { chunks } = writer.encode([{ length: rows.length, columns }]);
  return Buffer.concat([...writer.head, ...chunks, ...writer.tail([])]).toString();
}

/** Drives a format without a session, so that a test decides where its scan is cut. */
export function harnessOf<Details>(format: Format<Details>) {
  return {
    open: (input: Input, setup: Setup = {}) => open(format, input, setup),
    scan: (source: FileSource<Details>, setup: Setup = {}) => scan(format, source, setup),
    write: (schema: readonly Field[], rows: Value[][], options?: Setup["options"]) =>
      write(format, schema, rows, options),
    read: (input: Input, setup: Setup = {}) => scan(format, open(format, input, setup), setup),
  };
}

export function lines(...records: string[]): string {
  return records.map((record) => `${record}\n`).join("");
}
