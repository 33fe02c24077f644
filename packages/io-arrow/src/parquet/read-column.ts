import { FoldframeError } from "@foldframe/core/base";
import { concatVectors, type Vector } from "@foldframe/core/data";
import { check } from "../damage";
import type { ColumnDecoder } from "../decode/column-decoder";
import type { RandomBytes } from "../ipc/messages";
import { schemaMessage } from "../ipc/write-messages";
import { INT32, TypeId, type ArrowType } from "../layout";
import { withParquet } from "../libraries";
import { foreignChunks } from "../tables/ffi";
import { Physical, schemaOf, withPlainName, type StoredColumn } from "./columns";
import { ARROW_SCHEMA } from "./fields";
import * as footer from "./footer";
import {
  i32,
  i64,
  numberOf,
  structOf,
  structs,
  structsOf,
  text,
  textOf,
  type Struct,
} from "./thrift";

const { Chunk, Details, Element, File, Group, Pair } = footer;

const LZO = 3;
/** The statistics of a chunk, which only some writers get right. */
const UNNEEDED: Struct = { 12: undefined, 13: undefined, 16: undefined };

const CODED_STRINGS: ArrowType = {
  typeId: TypeId.Dictionary,
  id: 0,
  indices: INT32,
  dictionary: { typeId: TypeId.Utf8 },
};

/**
 * One column of one row group. parquet-wasm's synchronous reader takes only whole files, so it gets
 * a file of just those chunks. Its memory, which never shrinks, then holds one column at a time.
 */
export function readColumn(
  bytes: RandomBytes,
  group: Struct,
  column: StoredColumn,
  decoder: ColumnDecoder,
): Vector {
  const rows = numberOf(group[Group.rows]);
  const file = excerpt(bytes, group, column, decoder);
  return withParquet((parquet) => {
    const stream = parquet.readParquet(file, { batchSize: rows }).intoFFI();
    try {
      const [arrays, schema] = [stream.arrayAddrs(), stream.schemaAddr()];
      const memory = (parquet.wasmMemory() as { buffer: ArrayBuffer }).buffer;
      const { chunks } = foreignChunks(memory, arrays, schema);
      const found = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
      check(found === rows, `a column has ${found} rows where ${rows} are stated`);
      return concatVectors(chunks.map((chunk) => decoder.decode(chunk.children[0])));
    } finally {
      stream.free();
    }
  });
}

function excerpt(
  bytes: RandomBytes,
  group: Struct,
  { elements, firstLeaf, leaves }: StoredColumn,
  { field }: ColumnDecoder,
): Buffer {
  const chunks = structsOf(group[Group.chunks]).slice(firstLeaf, firstLeaf + leaves.length);
  const pieces: Buffer[] = [footer.MAGIC];
  let position = footer.MAGIC.length;
  const moved = chunks.map((chunk, i) => {
    if (numberOf(structOf(chunk[Chunk.details])[Details.codec]) === LZO) throw lzo(field.name);
    const { start, size } = footer.extentOf(chunk);
    pieces.push(bytes.read(start, size));
    position += size;
    const type = i32(leaves[i] === Physical.int96 ? Physical.fixedBytes : leaves[i]);
    return footer.movedChunk(chunk, position - size, { ...UNNEEDED, [Details.type]: type });
  });
  const named = elements.map(withPlainName);
  const isText =
    named.length === 1 && leaves[0] === Physical.bytes && field.dataType.kind === "string";
  const keepCodes =
    isText && !named[0][Element.precision] && footer.extentOf(chunks[0]).hasDictionary;
  const only = {
    [Group.chunks]: structs(moved),
    [Group.bytes]: i64(position),
    [Group.rows]: group[Group.rows],
  };
  const tail = footer.footerBytes({
    [File.version]: i32(1),
    [File.schema]: structs(schemaOf([{ elements: named }])),
    [File.rows]: group[Group.rows],
    [File.groups]: structs([only]),
    [File.metadata]: keepCodes ? structs([askForCodes(textOf(named[0][Element.name]))]) : undefined,
  });
  return Buffer.concat([...pieces, tail]);
}

/** With this schema the reader hands over the file's dictionary and codes, not a string a row. */
function askForCodes(name: string): Struct {
  const schema = schemaMessage([{ name, type: CODED_STRINGS, nullable: true }]);
  return {
    [Pair.key]: text(ARROW_SCHEMA),
    [Pair.value]: text(Buffer.from(schema).toString("base64")),
  };
}

function lzo(column: string): FoldframeError {
  return new FoldframeError(
    "CODEC_NOT_AVAILABLE",
    `The column ${JSON.stringify(column)} is compressed with LZO. Write it with another codec.`,
  );
}
