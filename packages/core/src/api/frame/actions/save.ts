import { extname } from "node:path";
import { FoldframeError, isPause, type Job, type Stream } from "../../../base";
import { isNested, splitBatch, typeName, type Batch, type Field } from "../../../data";
import {
  encodeEach,
  fileBytes,
  isFolderOfParts,
  partsOf,
  rowsByFolder,
  writeFile,
  writeFolder,
  writeParts,
  type FolderPart,
} from "../../../files";
import {
  narrow,
  type Plan,
  type EncodedPart,
  type Encoding,
  type Format,
  type FormatOptions,
  type FormatWriter,
  type SaveMode,
} from "../../../plan";
import { formatByName } from "../../session/find-format";
import { unresolvedColumn } from "../../../planner";
import { type Watcher } from "../../session/reporting";
import { type FrameState, fieldsOfFrame, sameName } from "../frame-state";
import { requireDistinctNames } from "./row-maker";

/** What a `DataFrameWriter` has been told. */
export interface SaveRequest {
  readonly format: Format;
  readonly options: FormatOptions;
  readonly mode: SaveMode;
  readonly partitionBy: readonly string[];
}

/** Writes one file, or a folder of parts. Whatever can be refused is, before the job starts. */
export function saveTo(
  frame: FrameState,
  location: string,
  request: SaveRequest,
  watch?: Watcher,
): Job<void> {
  const { runner, runtime, settings } = frame.context;
  const { format, mode, partitionBy } = request;
  const executor = runner.executor();
  const isFolder =
    partitionBy.length > 0 ||
    /[\\/]$/.test(location) ||
    (mode === "append" && extname(location) === "") ||
    isFolderOfParts(location, mode);
  const saving = new Saving(frame, request, isFolder ? undefined : location, watch);
  if (!isFolder && executor.write === undefined) return writeFile(location, mode, saving.bytes());

  const { plan, encoding, writer, keys } = saving;
  const layout = {
    keys: keys.map(({ name }) => name),
    isForeign: (name: string) => (formatByName(runtime, name) ?? format) !== format,
  };
  function* parts(): Stream<FolderPart> {
    const batches = runner.stream(plan, watch);
    if (keys.length === 0) {
      for (const part of partsOf(batches, saving.partRows))
        yield isPause(part) ? part : { folder: [], batches: part };
      return;
    }
    for (const item of rowsByFolder(batches, encoding.schema, keys, settings)) {
      if (isPause(item)) yield item;
      else
        for (const batch of splitBatch(item.rows, saving.partRows))
          yield { folder: item.folder, batches: [batch] };
    }
  }
  return writeFolder(location, mode, layout, function* (folder) {
    if (executor.write)
      yield* executor.write(yield* runner.ready(plan, watch), encoding, folder, layout.keys);
    else yield* writeParts(folder, parts(), keys.length > 0, writer, (rows) => saving.encode(rows));
  });
}

/** The bytes of one file, for a stream. `name` is that of the file behind it, if there is one. */
export function bytesToSave(
  frame: FrameState,
  request: SaveRequest,
  name: string | undefined,
  watch: Watcher,
): Stream<Uint8Array> {
  if (request.partitionBy.length === 0) return new Saving(frame, request, name, watch).bytes();
  const detail = "A stream takes one file, and partitionBy makes many. Give the path of a folder.";
  throw new FoldframeError("INVALID_ARGUMENT", detail);
}

class Saving {
  /** Its columns are those of the files, and then `keys`. */
  readonly plan: Plan;
  readonly keys: readonly Field[];
  readonly encoding: Encoding;
  readonly writer: FormatWriter;
  readonly partRows: number;

  constructor(
    private readonly frame: FrameState,
    { format, options, partitionBy }: SaveRequest,
    path: string | undefined,
    private readonly watch?: Watcher,
  ) {
    const [{ settings }, { plan }] = [frame.context, frame.relation];
    requireDistinctNames(plan.output);
    const fields = fieldsOfFrame(frame);
    const keys = partitionColumns(frame, fields, partitionBy);
    const stored = [...fields.keys()].filter((i) => !keys.includes(i));
    this.plan = narrow(
      plan,
      [...stored, ...keys].map((i) => plan.output[i]),
    );
    this.keys = keys.map((i) => fields[i]);
    this.encoding = { format: format.name, options, schema: stored.map((i) => fields[i]), path };
    this.writer = format.writer(this.encoding.schema, options, settings, path);
    this.partRows = this.writer.partRows ?? 2 * settings.tuning.batchRows;
  }

  bytes(): Stream<Uint8Array> {
    const batches = this.frame.context.runner.stream(this.plan, this.watch);
    return fileBytes(this.writer, this.encode(partsOf(batches, this.partRows)));
  }

  encode(parts: Stream<Batch[]>): Stream<EncodedPart> {
    const executor = this.frame.context.runner.executor();
    return executor.encode?.(parts, this.encoding) ?? encodeEach(parts, this.writer);
  }
}

function partitionColumns(
  frame: FrameState,
  fields: readonly Field[],
  names: readonly string[],
): number[] {
  const positions = names.map((name) => {
    const at = fields.findIndex((field) => sameName(field.name, name));
    if (at < 0) throw unresolvedColumn({ kind: "column", path: [name] }, frame.relation);
    const { dataType } = fields[at];
    if (!isNested(dataType) && dataType.kind !== "binary" && fields[at].name !== "") return at;
    const detail = `The column ${JSON.stringify(name)}, which is ${typeName(dataType)}, cannot name a folder.`;
    throw new FoldframeError("INVALID_PARTITION_COLUMN_DATA_TYPE", detail);
  });
  const twice = names.find((_, i) => positions.indexOf(positions[i]) < i);
  if (twice !== undefined) {
    throw new FoldframeError(
      "COLUMN_ALREADY_EXISTS",
      `partitionBy names ${JSON.stringify(twice)} twice.`,
    );
  }
  if (names.length > 0 && names.length === fields.length) {
    const detail = "partitionBy names every column, which leaves none for the files.";
    throw new FoldframeError("ALL_PARTITION_COLUMNS_NOT_ALLOWED", detail);
  }
  return positions;
}
