import {
  allocate,
  concatVectors,
  listVector,
  structVector,
  takeOrNull,
  takeVector,
  vectorOf,
  type ListVector,
  type NumberVector,
  type StructDataType,
  type StructVector,
  type Vector,
} from "@foldframe/core/data";
import { check } from "../damage";
import { TypeId, type ArrowData, type ArrowField, type ArrowType } from "../layout";
import { fixedExtents, rowsOf, variableExtents } from "./buffers";
import { refusal, type Column, type Decoder, type Rows } from "./decoder";
import { integerDecoder } from "./numbers";

export function structDecoder(members: readonly ArrowField[], decoders: Decoder[]): Decoder {
  const fields = members.map(({ name }, i) => {
    return { name, dataType: decoders[i].dataType, nullable: true };
  });
  const decode = ({ data, start, length, validity }: Rows): Vector => {
    const children = decoders.map((decoder, i) =>
      decoder.decode(rowsOf(data.children[i], start, length, validity)),
    );
    return structVector(length, children, validity);
  };
  return { dataType: { kind: "struct", fields }, decode };
}

export function listDecoder(type: ArrowType, element: Decoder): Decoder {
  const fixed = type.typeId === TypeId.FixedSizeList;
  const decode = (rows: Rows): Vector => {
    const { data, length, validity } = rows;
    const { first, offsets } = fixed ? fixedExtents(rows, type.listSize!) : variableExtents(rows);
    check(first + offsets[length] <= data.children[0].length, "a list ends past its elements");
    const used = usedElements(offsets, validity);
    const child = element.decode(rowsOf(data.children[0], first, offsets[length], used));
    return withEmptyNulls(listVector(offsets, child, validity));
  };
  return { dataType: { kind: "array", elementType: element.dataType, containsNull: true }, decode };
}

export function mapDecoder(type: ArrowType, entry: Decoder, column: Column): Decoder {
  const { kind, fields } = entry.dataType as StructDataType;
  check(kind === "struct" && fields.length === 2, "a map does not hold keys and values");
  const [keyType, valueType] = fields.map((field) => field.dataType);
  const entries = listDecoder(type, entry);
  const decode = (rows: Rows): Vector => withKeys(entries.decode(rows) as ListVector, column);
  return { dataType: { kind: "map", keyType, valueType, valueContainsNull: true }, decode };
}

/** `maps`, unless a key is null. */
export function withKeys(maps: ListVector, column: Column): ListVector {
  if (!(maps.child as StructVector).children[0].validity?.includes(0)) return maps;
  throw refusal("NULL_MAP_KEY", column, "holds a map with a null key. Leave the column out.");
}

/** Decodes a dictionary once, however many chunks in a row use it. */
export function dictionaryDecoder(type: ArrowType, entry: Decoder): Decoder {
  const indices = integerDecoder(type.indices!);
  const { dataType } = entry;
  let known: ArrowData["dictionary"];
  let entries = vectorOf(dataType, []);
  const decode = (rows: Rows): Vector => {
    const { data, length, validity } = rows;
    if (data.dictionary !== known) {
      const parts = (data.dictionary?.data ?? []).map((chunk) => entry.decode(rowsOf(chunk)));
      entries = parts.length === 0 ? vectorOf(dataType, []) : concatVectors(parts);
      known = data.dictionary;
    }
    const { kind, values } = indices.decode(rows) as NumberVector;
    const positions = new Int32Array(length);
    let inside = kind === "number";
    for (let i = 0, size = entries.length; inside && i < length; i++) {
      if (validity !== null && validity[i] === 0) positions[i] = -1;
      else if (values[i] >= 0 && values[i] < size) positions[i] = values[i];
      else inside = false;
    }
    check(inside, "an index lies outside its dictionary");
    return takeOrNull(entries, positions);
  };
  return { dataType, decode };
}

/** Arrow lets a null row span elements, and our vectors do not. */
export function withEmptyNulls(list: ListVector): ListVector {
  const { offsets, validity, length, child } = list;
  if (!hasFilledNull(offsets, validity)) return list;
  const compact = allocate(Int32Array, length + 1);
  const kept = new Int32Array(child.length);
  let count = 0;
  for (let i = 0; i < length; i++) {
    if (validity![i] === 1) for (let at = offsets[i]; at < offsets[i + 1];) kept[count++] = at++;
    compact[i + 1] = count;
  }
  return listVector(compact, takeVector(child, kept.subarray(0, count)), validity);
}

function usedElements(offsets: Int32Array, validity: Uint8Array | null): Uint8Array | null {
  if (!hasFilledNull(offsets, validity)) return null;
  const used = allocate(Uint8Array, offsets[offsets.length - 1]);
  validity!.forEach((valid, i) => used.fill(valid, offsets[i], offsets[i + 1]));
  return used;
}

function hasFilledNull(offsets: Int32Array, validity: Uint8Array | null): boolean {
  if (validity === null) return false;
  for (let i = 0; i < validity.length; i++) {
    if (validity[i] === 0 && offsets[i] !== offsets[i + 1]) return true;
  }
  return false;
}
