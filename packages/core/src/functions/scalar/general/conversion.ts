import { canCast, DecimalType, typeName, type AtomicKind, type DataType } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";

/** The cast of its argument is all that it does. */
function conversion(name: string, type: DataType): ScalarFunction {
  return scalar({
    name,
    parameters: "expr",
    summary: `The same as \`CAST(expr AS ${name.toUpperCase()})\`.`,
    label: ([expr]) => expr,
    bind(call) {
      if (!canCast(call.types[0], type)) {
        throw call.refuse(0, `of a type that converts to ${name}`, "CAST_WITHOUT_SUGGESTION");
      }
      const nullable = call.mayBeNull(0, type);
      return { inputs: [type], type, nullable, kernel: ([cast]) => cast, formula: { value: "x" } };
    },
  });
}

const KINDS: readonly AtomicKind[] = [
  ...(["boolean", "byte", "short", "integer", "long", "float", "double"] as const),
  ...(["string", "binary", "date", "timestamp"] as const),
];

export const CONVERSIONS: readonly ScalarFunction[] = [
  ...KINDS.map((kind) => conversion(typeName({ kind }), { kind })),
  conversion("decimal", DecimalType()),
];
