import { FoldframeError } from "@foldframe/core/base";
import { containsType, type AnyEncoder, type DataType, type Vector } from "@foldframe/core/data";
import { columnInputs, SlotError, type Signature } from "@foldframe/core/functions";
import { allUses, sourceOf } from "@foldframe/core/user-code";
import { readersOfInput, treeOf } from "../combinators/tree";
import { inputType, wrongArgumentCount } from "../input-type";
import { withoutNullRows } from "../null-rows";
import type { NamedOptions } from "../options";
import type { TypedCode } from "./code";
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
  readonly hasText: boolean;
  read(slots: Int32Array, args: readonly Vector[]): InputRows;
}

export function typedInput(
  code: TypedCode,
  options: NamedOptions,
  signature: Signature,
): TypedInput {
  const { name, skipNulls } = options;
  const { structure, encoders } = arrange(options, signature);
  if (structure.kind === "tuple") refuseFieldReads(code, name, signature);
  const source = columnInputs(name, signature, encoders);
  return {
    types: source.types.map((type, i) => (encoders ? inputType(name, signature, i, type) : type)),
    structure,
    hasText: source.types.some((type) => containsType(type, ({ kind }) => kind === "string")),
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

  if (shape.kind !== "record" && shape.kind !== "tuple") {
    if (args.length !== 1) throw wrongArgumentCount(name, "1 argument", args.length);
    return { structure: LEAF, encoders: [input] };
  }
  const { fields } = shape;
  const loneStruct = args.length === 1 && args[0].type.kind === "struct";
  if (!overRows && loneStruct && (fields.length > 1 || fields[0]?.dataType.kind !== "struct")) {
    return { structure: LEAF, encoders: [input] };
  }
  if (args.length !== fields.length) {
    const expected = `${fields.length} ${fields.length === 1 ? "argument" : "arguments"}`;
    throw wrongArgumentCount(name, `${expected}, as its input encoder says`, args.length);
  }
  return { structure: { ...shape, parts: leaves }, encoders: fields };
}

/** The second parameter, or the only one, is taken apart by position. */
const TAKES_TUPLE = /^[^(]*\((\s*[\w$]+\s*,)?\s*\[/;

/** Several arguments are a tuple. Code that reads only named fields of it would get `undefined`. */
function refuseFieldReads(code: TypedCode, name: string, { args }: Signature): void {
  for (const [fn, index] of readersOfInput(treeOf(code))) {
    const match = TAKES_TUPLE.exec(sourceOf(fn));
    if (match && Number(match[1] !== undefined) === index) continue;
    const uses = allUses(fn, index, false).filter((use) => use.kind !== "escape");
    const fields = uses.flatMap((use) =>
      use.kind === "member" && use.name !== undefined && !/^\d/.test(use.name) && !(use.name in [])
        ? [use.name]
        : [],
    );
    if (fields.length === 0 || fields.length < uses.length) continue;
    const [labels, names] = [args.map(({ label }) => label).join(", "), [...new Set(fields)]];
    throw new FoldframeError(
      "DATATYPE_MISMATCH",
      `${name} reads the fields ${names.join(", ")} of its input, but its ${args.length} arguments arrive as the tuple ` +
        `[${labels}]. Take them by position, pass one struct(...) column, or give udaf() an Encoders.product.`,
    );
  }
}
