import { FoldframeError } from "../../../base";
import {
  ArrayType,
  StringType,
  structVector,
  takeOrNull,
  type DataType,
  type Field,
  type StructVector,
  type Vector,
} from "../../../data";
import { type CallSite } from "../call-site";
import { scalar } from "../define";

/** A struct's fields, or their vectors. */
type Edit<Part> = (parts: readonly Part[]) => Part[];

interface Update {
  readonly type: DataType;
  readonly apply: (struct: Vector, value: Vector) => Vector;
}

/** Sets the field at `path` to a value like `field`, or without one drops it. It copies nothing that it keeps. */
function update(
  call: CallSite,
  type: DataType,
  [name, ...rest]: readonly string[],
  field?: Omit<Field, "name">,
): Update {
  if (type.kind !== "struct")
    throw call.refuse(0, `a struct with structs down to ${JSON.stringify(name)}`);
  const matches = type.fields.map((f) => f.name.toLowerCase() === name.toLowerCase());
  const at = matches.indexOf(true);
  if (rest.length > 0 && at < 0) {
    throw new FoldframeError(
      "FIELD_NOT_FOUND",
      `No field ${JSON.stringify(name)}. The fields are: ${type.fields.map((f) => f.name).join(", ")}.`,
    );
  }
  const inner = rest.length > 0 ? update(call, type.fields[at].dataType, rest, field) : undefined;
  const edit =
    <Part>(added: Part | undefined): Edit<Part> =>
    (parts) => {
      if (added === undefined) return parts.filter((_, i) => !matches[i]);
      return at < 0 ? [...parts, added] : parts.map((part, i) => (matches[i] ? added : part));
    };
  const fields = edit<Field>(
    inner ? { ...type.fields[at], dataType: inner.type } : field && { ...field, name },
  )(type.fields);
  if (fields.length === 0) {
    throw new FoldframeError(
      "DATATYPE_MISMATCH.CANNOT_DROP_ALL_FIELDS",
      "dropFields cannot drop every field of a struct. Drop the struct itself.",
    );
  }
  const apply = (struct: Vector, value: Vector): Vector => {
    const { length, children, validity } = struct as StructVector;
    const added = inner ? inner.apply(children[at], value) : field && nullWhere(validity, value);
    return structVector(length, edit(added)(children), validity);
  };
  return { type: { kind: "struct", fields }, apply };
}

function nullWhere(validity: Uint8Array | null, value: Vector): Vector {
  return validity === null
    ? value
    : takeOrNull(
        value,
        Int32Array.from(validity, (valid, row) => (valid ? row : -1)),
      );
}

export const UPDATE_FIELDS = scalar({
  name: "update_fields",
  hidden: true,
  parameters: "struct, path[, value]",
  summary: "`withField`, or without a value `dropFields`. The path is an array of names.",
  label: ([struct, , value]) =>
    `update_fields(${struct}, ${value === undefined ? "dropfield()" : `WithField(${value})`})`,
  bind(call) {
    const [struct, , value] = call.types;
    const path = call.constant(1, ArrayType(StringType)) as string[];
    const { type, apply } = update(
      call,
      struct,
      path,
      value && { dataType: value, nullable: call.mayBeNull(2) },
    );
    return {
      inputs: [struct, null, ...call.types.slice(2)],
      type,
      nullable: call.mayBeNull(0),
      kernel: (args) => apply(args[0], args[1]),
    };
  },
});
