import {
  sameType,
  typeName,
  withPlainIntervals,
  type Batch,
  type DataType,
} from "@foldframe/core/data";
import { decodeIpcStream, encodeIpcStream } from "@foldframe/io-arrow";
import { positionalFields } from "./spark-types";

export function encodeRows(types: readonly DataType[], batches: Iterable<Batch>): Uint8Array {
  return encodeIpcStream(positionalFields(types), batches);
}

/** The first columns of Spark's rows, which must have `types`. Rows of no column come padded. */
export function decodeRows(types: readonly DataType[], bytes: Uint8Array): Batch[] {
  const { fields, batches } = decodeIpcStream(bytes, "Spark's rows");
  types.forEach((type, i) => {
    if (sameType(withPlainIntervals(type), fields[i].dataType)) return;
    throw new TypeError(`Spark gave ${typeName(fields[i].dataType)} for ${typeName(type)}`);
  });
  return batches.map(({ length, columns }) => ({
    length,
    columns: columns.slice(0, types.length),
  }));
}
