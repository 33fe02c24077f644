import { keepsValues } from "@foldframe/core/api";
import { FoldframeError, type Settings } from "@foldframe/core/base";
import {
  childTypeOf,
  isInterval,
  isNested,
  listVector,
  repeatValue,
  structVector,
  typeName,
  type Value,
  valuesOf,
  vectorOf,
  type DataType,
  type ListVector,
  type StructVector,
  type Vector,
} from "@foldframe/core/data";
import { castKernel } from "@foldframe/core/functions";
import { matchFields } from "@foldframe/io";
import { UUID } from "../decode/bytes";

/**
 * Turns a file's vectors into the frame's type. Unlike a cast it pairs the fields of structs by
 * name, and it refuses a type that may lose values. `subject` names the column and its file.
 */
export function conformer(
  from: DataType,
  to: DataType,
  subject: string,
  settings: Settings,
): (vector: Vector) => Vector {
  if (from.kind === "struct" && to.kind === "struct") {
    const members = matchFields(from.fields, to.fields).map((at, i) => {
      const { dataType } = to.fields[i];
      if (at < 0) return ({ length }: StructVector) => repeatValue(dataType, null, length);
      const conform = conformer(from.fields[at].dataType, dataType, subject, settings);
      return ({ children }: StructVector) => conform(children[at]);
    });
    return (vector) => {
      const children = members.map((member) => member(vector as StructVector));
      return structVector(vector.length, children, vector.validity);
    };
  }
  if ((from.kind === "array" || from.kind === "map") && to.kind === from.kind) {
    const conform = conformer(childTypeOf(from), childTypeOf(to), subject, settings);
    return (vector) => {
      const { offsets, child, validity } = vector as ListVector;
      return listVector(offsets, conform(child), validity);
    };
  }
  if (from === UUID && to.kind === "string") {
    const spelt = (bytes: Value): Value =>
      bytes &&
      Buffer.from(bytes as Uint8Array)
        .toString("hex")
        .replace(/^(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
    return (vector) => vectorOf(to, valuesOf(vector, from).map(spelt));
  }
  const rounds = from.kind === "decimal" && to.kind === "decimal" && to.scale < from.scale;
  const isDuration =
    from.kind === "decimal" && from.scale <= 6 && isInterval(to) && to.endField === "second";
  if (from.kind === "null" || isDuration || (!isNested(from) && !rounds && keepsValues(from, to))) {
    return castKernel(from, to, false, settings);
  }
  throw new FoldframeError(
    "CANNOT_UP_CAST_DATATYPE",
    `${subject} holds ${typeName(from)}, which the schema's ${typeName(to)} may not hold. ` +
      "Read it as it is stored, and then cast it.",
  );
}
