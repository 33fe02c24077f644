import type { DataType } from "apache-arrow";
import { TypeId, type ArrowData, type ArrowField, type ArrowType } from "../layout";
import { arrowFfi } from "../libraries";

/** Record batches as Arrow has them: each chunk is a struct with a child for each field. */
export interface Chunks {
  readonly fields: readonly ArrowField[];
  readonly chunks: readonly ArrowData[];
}

/** arrow-js-ffi's own number for the type. */
const LARGE_LIST = 30;

/** Views on structs of the C Data Interface. Decode them before the memory grows or is freed. */
export function foreignChunks(
  memory: ArrayBuffer,
  arrays: ArrayLike<number>,
  schema: number,
): Chunks {
  const ffi = arrowFfi();
  const root = ffi.parseField(memory, schema);
  const { type } = plainField(root as ArrowField);
  if (type.typeId !== TypeId.Struct) throw new Error("the schema is not that of a record batch");
  const parse = (address: number): ArrowData =>
    shifted(
      ffi.parseData(memory, address, root.type as DataType, false) as ArrowData,
      type,
      0,
      memory,
    );
  return { fields: type.children!, chunks: Array.from(arrays, parse) };
}

function plainField({ name, nullable, type }: ArrowField): ArrowField {
  const typeId = Number(type.typeId) === LARGE_LIST ? TypeId.LargeList : type.typeId;
  // arrow-js-ffi puts a field where the type of a dictionary's entries belongs.
  const dictionary = type.dictionary && plainField(type.dictionary as unknown as ArrowField).type;
  const children = type.dictionary ? [] : (type.children ?? []).map(plainField);
  const { bitWidth, isSigned } = type;
  return { name, nullable, type: { ...type, typeId, bitWidth, isSigned, dictionary, children } };
}

/**
 * In C an array's offset applies to all its buffers and to a struct's children, and arrow-js-ffi
 * applies it to none. `skipped` is the offset of the parent.
 */
function shifted(
  data: ArrowData,
  type: ArrowType,
  skipped: number,
  memory: ArrayBuffer,
): ArrowData {
  const offset = data.offset + skipped;
  const from = (view: ArrayBufferView | undefined, bytes = 0): Uint8Array | undefined => {
    if (view === undefined) return undefined;
    const size = view.buffer === memory ? undefined : view.byteLength;
    return new Uint8Array(view.buffer, view.byteOffset, size).subarray(bytes);
  };
  const childOffset = offset * (type.typeId === TypeId.Struct ? 1 : (type.listSize ?? 0));
  const entries = data.dictionary?.data.map((chunk) => shifted(chunk, type.dictionary!, 0, memory));
  return {
    offset,
    length: data.length - skipped,
    nullCount: -1,
    nullBitmap: from(data.nullBitmap),
    values: from(data.values, offset * byteWidthOf(type)),
    valueOffsets: from(data.valueOffsets, offset * 4),
    children: data.children.map((c, i) => shifted(c, type.children![i].type, childOffset, memory)),
    dictionary: entries && { data: entries },
  };
}

/** 0 for a type whose values are found through bits or offsets. */
function byteWidthOf(type: ArrowType): number {
  switch (type.typeId) {
    case TypeId.Dictionary:
      return byteWidthOf(type.indices!);
    case TypeId.Float:
      return 2 << type.precision!;
    case TypeId.Date:
      return 4 << type.unit!;
    case TypeId.Timestamp:
    case TypeId.Duration:
      return 8;
    default:
      return type.byteWidth ?? (type.bitWidth ?? 0) / 8;
  }
}
