import {
  asBuffer,
  sliceVector,
  type DataType,
  type ListVector,
  type NumberVector,
  type Vector,
} from "@foldframe/core/data";
import type { Arena, Span } from "../../arena";
import { fixedWidth, packBits } from "../../encode/encode-batch";
import { stringBuffers } from "../../encode/strings";
import { Physical } from "../format";
import { physicalType } from "./schema";

/** Values that are not null, in the encoding PLAIN. `column` is for a message. */
export function plainValues(arena: Arena, values: Vector, type: DataType, column: string): Span {
  if (physicalType(type) !== Physical.bytes) {
    const bytes = fixedValues(values, type);
    const at = arena.put(bytes);
    return { at, end: at + bytes.byteLength };
  }
  const [offsets, bytes] =
    values.kind === "string" ? stringBuffers(values, column) : binaryBuffers(values as ListVector);
  const [from, starts] = [arena.put(bytes), arena.put(offsets)];
  const at = arena.take(bytes.length + 4 * values.length);
  return { at, end: arena.kernels.writeStrings(from - offsets[0], starts, values.length, at) };
}

/** For every type but strings and binary. */
export function fixedValues(vector: Vector, type: DataType): ArrayBufferView {
  const numbers = vector as NumberVector;
  switch (physicalType(type)) {
    case Physical.boolean:
      return packBits(numbers.values);
    case Physical.int32:
      return type.kind === "decimal" ? Int32Array.from(numbers.values, Number) : numbers.values;
    case Physical.int64:
      return fixedWidth(numbers, { kind: "long" });
    case Physical.fixedBytes: {
      const limbs = new BigInt64Array(fixedWidth(numbers, type).buffer);
      for (let i = 0; i < limbs.length; i += 2) [limbs[i], limbs[i + 1]] = [limbs[i + 1], limbs[i]];
      return asBuffer(new Uint8Array(limbs.buffer)).swap64();
    }
    default:
      return fixedWidth(numbers, type);
  }
}

function binaryBuffers({ offsets, child, length }: ListVector): [Int32Array, Uint8Array] {
  return [
    offsets,
    (sliceVector(child, offsets[0], offsets[length]) as NumberVector).values as Uint8Array,
  ];
}
