import {
  asBuffer,
  concatVectors,
  containsType,
  isInterval,
  rowsIn,
  sparkSchema,
  type Field,
} from "@foldframe/core/data";
import type { FormatOptions, FormatWriter } from "@foldframe/core/plan";
import { OptionReader, requireFittingName } from "@foldframe/io";
import { arrowField } from "../../encode/arrow-type";
import { schemaMessage } from "../../ipc/write-messages";
import { footerBytes, MAGIC } from "../footer";
import {
  ARROW_SCHEMA,
  Chunk,
  CODECS,
  Details,
  Encoding,
  File,
  Group,
  Order,
  Pair,
  SPARK_SCHEMA,
  Statistics,
} from "../format";
import { binary, i32, i64, list, struct, structs, text, Wire, type Struct } from "../thrift";
import { columnChunk, type ChunkNote } from "./column-chunk";
import { storedSchema } from "./schema";
import { shred } from "./shred";
import type { Settings } from "@foldframe/core/base";

const GROUP_ROWS = 131_072;

const CODEC_NAMES = {
  snappy: "snappy",
  zstd: "zstd",
  gzip: "gzip",
  brotli: "brotli",
  lz4: "lz4",
  lz4_raw: "lz4",
  none: "none",
  uncompressed: "none",
} as const;

interface GroupNote {
  readonly rows: number;
  readonly chunks: readonly ChunkNote[];
}

/** Each part is a row group. */
export function parquetWriter(
  schema: readonly Field[],
  options: FormatOptions,
  _: Settings,
  path = "",
): FormatWriter<GroupNote> {
  const reader = new OptionReader(options, "writing Parquet");
  const names = Object.keys(CODEC_NAMES) as (keyof typeof CODEC_NAMES)[];
  requireFittingName(path, "Parquet");
  // Spark and pandas put the codec into the name.
  const inName = /\.(\w+)\.parquet$|\.parquet\.(gzip)$/i
    .exec(path)
    ?.slice(1)
    .join("")
    .toLowerCase();
  const named = names.find((name) => name === (inName === "gz" ? "gzip" : inName));
  const codec = CODEC_NAMES[reader.choice("compression", names) ?? named ?? "snappy"];
  const partRows = reader.count("rowGroupRows", 2 ** 26) ?? GROUP_ROWS;
  reader.refuseOthers(["maxRecordsPerFile", "partitionOverwriteMode"]);
  const { elements, paths } = storedSchema(schema);

  const groupOf = ({ rows, chunks }: GroupNote, position: number): Struct => {
    const details = chunks.map((chunk, i) => {
      position += chunk.size;
      return {
        ...detailsOf(chunk, position - chunk.size, paths[i]),
        [Details.codec]: i32(CODECS.indexOf(codec)),
      };
    });
    return {
      [Group.chunks]: structs(
        details.map((one) => ({ [Chunk.offset]: i64(0), [Chunk.details]: struct(one) })),
      ),
      [Group.bytes]: i64(chunks.reduce((sum, chunk) => sum + chunk.fullSize, 0)),
      [Group.rows]: i64(rows),
    };
  };

  return {
    suffix: ".parquet",
    partRows,
    head: [MAGIC],
    encode(batches) {
      const chunks = schema.flatMap(({ name, dataType }, i) => {
        const column = concatVectors(batches.map((batch) => batch.columns[i]));
        return shred(column, dataType).map((leaf) => columnChunk(leaf, codec, name));
      });
      const note = { rows: rowsIn(batches), chunks: chunks.map((chunk) => chunk.note) };
      return { chunks: chunks.flatMap((chunk) => chunk.pages), note };
    },
    tail(parts) {
      const inArrow = schemaMessage(
        schema.map((field) => arrowField({ ...field, nullable: true })),
      );
      const notes = [[ARROW_SCHEMA, asBuffer(inArrow).toString("base64")]];
      // Parquet has no type for these intervals, and Spark looks for them in a note of its own.
      if (schema.some(({ dataType }) => containsType(dataType, isInterval)))
        notes.push([SPARK_SCHEMA, JSON.stringify(sparkSchema(schema))]);
      const footer = {
        [File.version]: i32(1),
        [File.schema]: structs(elements),
        [File.rows]: i64(parts.reduce((sum, { note }) => sum + note.rows, 0)),
        [File.groups]: structs(parts.map(({ note, position }) => groupOf(note, position))),
        [File.metadata]: structs(
          notes.map(([key, value]) => ({ [Pair.key]: text(key), [Pair.value]: text(value) })),
        ),
        [File.writer]: text("foldframe"),
        [File.orders]: structs(paths.map(() => ({ [Order.ofType]: struct({}) }))),
      };
      return [footerBytes(footer)];
    },
  };
}

function detailsOf(chunk: ChunkNote, position: number, path: readonly string[]): Struct {
  const [min, max] = chunk.extremes.map((bytes) => binary(asBuffer(bytes)));
  const hasDictionary = chunk.dictionarySize > 0;
  const encodings = [
    Encoding.plain,
    Encoding.runs,
    ...(hasDictionary ? [Encoding.dictionary] : []),
  ];
  return {
    [Details.type]: i32(chunk.physical),
    [Details.encodings]: list(Wire.I32, encodings),
    [Details.path]: list(
      Wire.Binary,
      path.map((name) => Buffer.from(name)),
    ),
    [Details.values]: i64(chunk.entries),
    [Details.fullSize]: i64(chunk.fullSize),
    [Details.size]: i64(chunk.size),
    [Details.firstPage]: i64(position + chunk.dictionarySize),
    [Details.dictionaryPage]: hasDictionary ? i64(position) : undefined,
    [Details.statistics]: struct({
      [Statistics.nulls]: i64(chunk.nulls),
      [Statistics.max]: max,
      [Statistics.min]: min,
    }),
  };
}
