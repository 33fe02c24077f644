import {
  Encoders,
  recordEncoder,
  type AnyEncoder,
  type DataType,
  type Vector,
} from "@foldframe/core/data";
import { columnInputs, SlotError, type Signature } from "@foldframe/core/functions";
import { inputType, wrongArgumentCount } from "../input-type";
import { withoutNullRows } from "../null-rows";
import type { NamedOptions } from "../options";
import { LEAF, type Structure } from "./structure";

/** A batch as `reduce` sees it: one array of JavaScript values for each argument. */
export interface InputRows {
  readonly slots: Int32Array;
  readonly columns: readonly ArrayLike<unknown>[];
}

/** How the arguments of a call become the input of `reduce`. */
export interface TypedInput {
  readonly types: readonly DataType[];
  /** Has one leaf for each argument. */
  readonly structure: Structure;
  read(slots: Int32Array, args: readonly Vector[]): InputRows;
}

export function typedInput(options: NamedOptions, signature: Signature): TypedInput {
  const { name, skipNulls } = options;
  const { structure, encoders } = arrange(options, signature);
  const source = columnInputs(name, signature, encoders);
  return {
    types: source.types.map((type, i) => (encoders ? inputType(name, signature, i, type) : type)),
    structure,
    read(allSlots, allArgs) {
      const [slots, args] = skipNulls ? withoutNullRows(allSlots, allArgs) : [allSlots, allArgs];
      args.forEach(({ validity }, i) => {
        const row = encoders?.[i].nullable ? -1 : (validity?.indexOf(0) ?? -1);
        if (row < 0) return;
        const what = `${name} got null from ${JSON.stringify(signature.args[i].label)}`;
        const remedy = ". Use .skipNulls(), or Encoders.nullable().";
        throw new SlotError("NULL_INPUT", slots[row], what, remedy);
      });
      const complete = args.map((v) => (v.validity?.includes(0) ? v : { ...v, validity: null }));
      return { slots, columns: source.read(complete, slots.length, null) };
    },
  };
}

/** Whether `reduce` can be given a row in which every argument is null. */
export function takesNullRows(options: NamedOptions, signature: Signature): boolean {
  const { encoders } = arrange(options, signature);
  return !options.skipNulls && encoders !== undefined && encoders.every((e) => e.nullable);
}

function arrange(
  { name, input, overRows }: NamedOptions,
  { args }: Signature,
): { structure: Structure; encoders?: readonly AnyEncoder[] } {
  const leaves = args.map(() => LEAF);
  if (input === undefined) {
    return { structure: args.length === 1 ? LEAF : { kind: "tuple", parts: leaves } };
  }
  const { shape } = input;
  const aligned = (encoder: AnyEncoder, i: number): AnyEncoder => alignedTo(encoder, args[i].type);
  if (shape.kind !== "record" && shape.kind !== "tuple") {
    if (args.length !== 1) throw wrongArgumentCount(name, "1 argument", args.length);
    return { structure: LEAF, encoders: [aligned(input, 0)] };
  }
  const { fields } = shape;
  const loneStruct = args.length === 1 && args[0].type.kind === "struct";
  if (!overRows && loneStruct && (fields.length > 1 || fields[0]?.dataType.kind !== "struct")) {
    return { structure: LEAF, encoders: [aligned(input, 0)] };
  }
  if (args.length !== fields.length) {
    const expected = `${fields.length} ${fields.length === 1 ? "argument" : "arguments"}`;
    throw wrongArgumentCount(name, `${expected}, as its input encoder says`, args.length);
  }
  return { structure: { ...shape, parts: leaves }, encoders: fields.map(aligned) };
}

/**
 * A cast matches a struct's fields by position, and JSON sorts them by name. So where `type` has a
 * record's own names in another order, this puts the record's fields in that order.
 */
function alignedTo(encoder: AnyEncoder, type: DataType): AnyEncoder {
  const { shape } = encoder;
  let aligned: AnyEncoder;
  if (shape.kind === "array" && type.kind === "array") {
    aligned = Encoders.array(alignedTo(shape.element, type.elementType));
  } else if (shape.kind === "record" && type.kind === "struct") {
    const wanted = shape.names.map((name) => name.toLowerCase());
    const order = type.fields.map((field) => wanted.indexOf(field.name.toLowerCase()));
    if (order.includes(-1) || new Set(order).size !== wanted.length) return encoder;
    const fields = order.map((at, i) => alignedTo(shape.fields[at], type.fields[i].dataType));
    aligned = recordEncoder(
      order.map((at) => shape.names[at]),
      fields,
      shape.Class,
    );
  } else return encoder;
  return encoder.nullable ? Encoders.nullable(aligned) : aligned;
}
