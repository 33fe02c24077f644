import { describeThrown, FoldframeError } from "@foldframe/core/base";
import { containsType, sliceBatch, type Field } from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { OptionReader } from "@foldframe/io";
import { arrowField } from "../encode/arrow-type";
import { bytesInMemory } from "../ipc/messages";
import { batchMessage, END_OF_STREAM, schemaMessage } from "../ipc/write-messages";
import { withParquet } from "../libraries";
import { extentOf, File, footerBytes, Group, MAGIC, movedChunk, readFooter } from "./footer";
import { i64, numberOf, structs, structsOf, type Struct } from "./thrift";

const GROUP_ROWS = 131_072;
/** Of Arrow data. A row group ends early once it holds this much. */
const GROUP_BYTES = 64 * 1024 * 1024;

const CODECS = {
  snappy: "SNAPPY",
  zstd: "ZSTD",
  gzip: "GZIP",
  brotli: "BROTLI",
  lz4: "LZ4_RAW",
  lz4_raw: "LZ4_RAW",
  none: "UNCOMPRESSED",
  uncompressed: "UNCOMPRESSED",
} as const;

type Codec = keyof typeof CODECS;

/**
 * parquet-wasm's synchronous writer makes only whole files, so it makes one of each row group. Their
 * pages are written as they come, and their footers become one at the end.
 */
export function parquetWriter(schema: readonly Field[], options: FormatOptions): FormatWriter {
  const reader = new OptionReader(options, "writing Parquet");
  const codec = reader.choice("compression", Object.keys(CODECS) as Codec[]) ?? "snappy";
  const groupRows = reader.count("rowGroupRows", 2 ** 26) ?? GROUP_ROWS;
  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  requireLeaves(schema);
  const head = schemaMessage(schema.map((field) => arrowField(field)));
  const groups: Struct[] = [];
  let pending: Uint8Array[] = [];
  let [rows, size, position] = [0, 0, 0];

  /** Writes the pending rows, and gives the footer that they had. */
  function* flush(): Generator<Uint8Array, Struct> {
    const file = bytesInMemory(
      parquetFile(Buffer.concat([head, ...pending, END_OF_STREAM]), codec),
    );
    [pending, rows, size] = [[], 0, 0];
    if (position === 0) yield MAGIC;
    position ||= MAGIC.length;
    const footer = readFooter(file, "a new row group");
    for (const group of structsOf(footer[File.groups])) {
      const start = i64(position);
      const chunks: Struct[] = [];
      for (const chunk of structsOf(group[Group.chunks])) {
        const extent = extentOf(chunk);
        chunks.push(movedChunk(chunk, position));
        position += extent.size;
        yield file.read(extent.start, extent.size);
      }
      const moved = { [Group.chunks]: structs(chunks), [Group.start]: start };
      groups.push({ ...group, ...moved, [Group.ordinal]: undefined });
    }
    return footer;
  }

  return {
    gzip: false,
    *write(batch) {
      for (let from = 0, to; from < batch.length; from = to) {
        to = Math.min(batch.length, from + groupRows - rows, from + 8192);
        const message = Buffer.concat(batchMessage(schema, sliceBatch(batch, from, to)));
        pending.push(message);
        rows += to - from;
        size += message.length;
        if (rows === groupRows || size >= GROUP_BYTES) yield* flush();
      }
    },
    *end() {
      const footer = yield* flush();
      const total = groups.reduce((sum, group) => sum + numberOf(group[Group.rows]), 0);
      yield footerBytes({ ...footer, [File.rows]: i64(total), [File.groups]: structs(groups) });
    },
  };
}

function parquetFile(stream: Uint8Array, codec: Codec): Uint8Array {
  try {
    return withParquet((parquet) => {
      const table = parquet.Table.fromIPCStream(stream);
      const properties = new parquet.WriterPropertiesBuilder()
        .setCompression(parquet.Compression[CODECS[codec]])
        .setStatisticsEnabled(parquet.EnabledStatistics.Chunk)
        .setMaxRowGroupSize(2 ** 26);
      return parquet.writeParquet(table, properties.build());
    });
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const detail = `Cannot encode a row group of Parquet: ${describeThrown(cause)}.`;
    throw new FoldframeError("FAILED_WRITE_FILE", detail, { cause });
  }
}

/** Parquet stores only leaves, so it has no way to count the rows of a struct without fields. */
function requireLeaves(schema: readonly Field[]): void {
  const hollow = schema.find(({ dataType }) =>
    containsType(dataType, (type) => type.kind === "struct" && type.fields.length === 0),
  );
  if (schema.length > 0 && hollow === undefined) return;
  const subject = hollow
    ? `the struct without fields in ${JSON.stringify(hollow.name)}. Drop that column`
    : "a frame without columns. Select at least one";
  throw new FoldframeError(
    "EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE",
    `Parquet cannot hold ${subject}.`,
  );
}
