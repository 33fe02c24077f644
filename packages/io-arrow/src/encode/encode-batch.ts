import {
  childTypeOf,
  sliceVector,
  type Batch,
  type BoxedVector,
  type DataType,
  type Field,
  type Integer,
  type ListVector,
  type NumberVector,
  type StringVector,
  type StructVector,
  type Vector,
  type WideVector,
} from "@foldframe/core/data";
import { stringBuffers } from "./strings";

/** The arrays of a batch depth first, as Arrow lays them out. Buffers may be the vectors' own. */
export interface EncodedBatch {
  /** The length and the count of nulls of each array. */
  readonly nodes: [length: number, nulls: number][];
  readonly buffers: ArrayBufferView[];
}

/** Lays `batch` out in the types that `arrowField` gives. */
export function encodeBatch(fields: readonly Field[], batch: Batch): EncodedBatch {
  const encoded: EncodedBatch = { nodes: [], buffers: [] };
  fields.forEach(({ name, dataType }, i) => encode(batch.columns[i], dataType, name, encoded));
  return encoded;
}

function encode(vector: Vector, type: DataType, column: string, into: EncodedBatch): void {
  const { length, validity } = vector;
  const { nodes, buffers } = into;
  if (type.kind === "null") return void nodes.push([length, length]);
  let nulls = 0;
  if (validity !== null) for (let i = 0; i < length; i++) nulls += 1 - validity[i];
  nodes.push([length, nulls]);
  buffers.push(nulls === 0 ? new Uint8Array(0) : packBits(validity!));
  if (type.kind === "string") {
    buffers.push(...stringBuffers(vector as StringVector, column));
  } else if (type.kind === "struct") {
    const { children } = vector as StructVector;
    type.fields.forEach((field, i) => encode(children[i], field.dataType, column, into));
  } else if (type.kind === "binary" || type.kind === "array" || type.kind === "map") {
    const { offsets, child } = vector as ListVector;
    const [first] = offsets;
    const elements = sliceVector(child, first, offsets[length]);
    buffers.push(first === 0 ? offsets : offsets.map((offset) => offset - first));
    if (type.kind === "array" || type.kind === "map")
      encode(elements, childTypeOf(type), column, into);
    else buffers.push((elements as NumberVector).values);
  } else {
    buffers.push(fixedWidth(vector as NumberVector, type));
  }
}

export function fixedWidth(vector: NumberVector, { kind }: DataType): ArrayBufferView {
  switch (kind) {
    case "boolean":
      return packBits(vector.values);
    case "byte":
      return new Int8Array(vector.values);
    case "short":
      return new Int16Array(vector.values);
    case "float":
      return new Float32Array(vector.values);
    case "integer":
    case "date":
    case "year_month_interval":
    case "double":
      return vector.values;
    default:
      return twosComplement(vector, kind === "decimal" ? 2 : 1);
  }
}

/** Each integer in `limbs` times 64 bits. */
function twosComplement(
  vector: NumberVector | WideVector | BoxedVector,
  limbs: number,
): ArrayBufferView {
  if (vector.kind === "wide" && limbs === 1) return vector.values;
  const longs = new BigInt64Array(vector.length * limbs);
  if (vector.kind !== "number") {
    for (let i = 0; i < vector.length; i++) {
      const value = BigInt((vector.values[i] ?? 0) as Integer);
      longs[limbs * i] = value;
      if (limbs === 2) longs[2 * i + 1] = value >> 64n;
    }
    return longs;
  }
  const words = new Int32Array(longs.buffer);
  const { values } = vector;
  for (let i = 0, at = 0; i < values.length; i++, at += 2 * limbs) {
    words[at] = values[i];
    words[at + 1] = Math.floor(values[i] / 2 ** 32);
    if (limbs === 2 && values[i] < 0) words[at + 2] = words[at + 3] = -1;
  }
  return longs;
}

export function packBits(flags: ArrayLike<number>): Uint8Array {
  const bits = new Uint8Array(Math.ceil(flags.length / 8));
  for (let i = 0; i < flags.length; i++) bits[i >>> 3] |= flags[i] << (i & 7);
  return bits;
}
