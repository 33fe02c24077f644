import {
  innerTypes,
  listVector,
  structVector,
  type DataType,
  type ListVector,
  type StructVector,
  type Vector,
} from "../data";
import type { ScalarFunction } from "./definition";

/** For each inner type of the result, its position in the input and its own picks. `null` is all. */
export type FieldPicks = readonly (readonly [position: number, inner: FieldPicks])[] | null;

export const PICK_FIELDS = "pick fields";

/**
 * Reorders and drops the fields of structs at any depth, without copying. A Dataset needs it to
 * match fields by name, where a cast goes by position. It is no part of SQL.
 */
export const pickFields: ScalarFunction = {
  kind: "scalar",
  name: PICK_FIELDS,
  parameters: "value, picks",
  summary: "Takes the fields that `picks`, as JSON, lists.",
  arity: [2, 2],
  label: ([value]) => value,
  bind({ args: [value, given] }) {
    const picks = JSON.parse(given.constant as string) as FieldPicks;
    return {
      inputs: [value.type, null],
      type: pickedType(value.type, picks),
      nullable: value.nullable,
      kernel: ([vector]) => pickedVector(vector, value.type, picks),
    };
  },
};

function pickedType(type: DataType, picks: FieldPicks): DataType {
  if (picks === null) return type;
  const inner = picks.map(([at, within]) => pickedType(innerTypes(type)[at], within));
  if (type.kind === "array") return { ...type, elementType: inner[0] };
  if (type.kind === "map") return { ...type, keyType: inner[0], valueType: inner[1] };
  const { fields } = type as DataType & { kind: "struct" };
  return {
    kind: "struct",
    fields: picks.map(([at], i) => ({ ...fields[at], dataType: inner[i] })),
  };
}

function pickedVector(vector: Vector, type: DataType, picks: FieldPicks): Vector {
  if (picks === null) return vector;
  const inner = innerTypes(type);
  const pick = ({ length, children, validity }: StructVector): Vector => {
    const picked = picks.map(([at, within]) => pickedVector(children[at], inner[at], within));
    return structVector(length, picked, validity);
  };
  if (vector.kind === "struct") return pick(vector);
  const { offsets, child, validity } = vector as ListVector;
  const items =
    type.kind === "map" ? pick(child as StructVector) : pickedVector(child, inner[0], picks[0][1]);
  return listVector(offsets, items, validity);
}
