import { FoldframeError } from "../../../base";
import { StringType, structVector } from "../../../data";
import type { BoundScalar, ScalarFunction } from "../../definition";
import type { CallSite } from "../call-site";
import { scalar } from "../define";

/** The struct whose fields are the arguments at these positions. It copies nothing. */
function bindStruct(call: CallSite, positions: number[], names: string[]): BoundScalar {
  const fields = positions.map((at, i) => ({
    name: names[i],
    dataType: call.types[at],
    nullable: call.mayBeNull(at),
  }));
  return {
    inputs: call.types,
    type: { kind: "struct", fields },
    nullable: false,
    kernel: (args, length) =>
      structVector(
        length,
        positions.map((at) => args[at]),
      ),
  };
}

/** The positions 0, 2, 4, ... of a call whose arguments come in pairs. */
export function pairStarts(call: CallSite): number[] {
  const count = call.types.length;
  if (count % 2 === 0) return Array.from({ length: count / 2 }, (_, i) => i * 2);
  throw new FoldframeError(
    "WRONG_NUM_ARGS",
    `${call.name} takes its arguments in pairs, but was given ${count}.`,
  );
}

export const STRUCTS: readonly ScalarFunction[] = [
  scalar({
    name: "struct",
    injective: true,
    parameters: "[field, ...]",
    summary: "A struct of the arguments, named after their columns or aliases, or `col1`, `col2`.",
    bind(call) {
      const names = call.signature.args.map((arg) => arg.label);
      return bindStruct(call, [...names.keys()], names);
    },
  }),
  scalar({
    name: "named_struct",
    injective: true,
    parameters: "[name, value, ...]",
    summary: "A struct from constant names, each followed by its value.",
    bind(call) {
      const starts = pairStarts(call);
      const names = starts.map((at) => {
        const name = call.types[at].kind === "string" ? call.constant(at, StringType) : null;
        if (name === null)
          throw call.refuse(at, "a field's name", "CREATE_NAMED_STRUCT_WITHOUT_FOLDABLE_STRING");
        return name as string;
      });
      return bindStruct(
        call,
        starts.map((at) => at + 1),
        names,
      );
    },
  }),
];
