import { BooleanType, numberVector } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";

function nullTest(name: string, words: string, ofValue: 0 | 1): ScalarFunction {
  return scalar({
    name,
    parameters: "expr",
    summary: `Whether the value ${words}.`,
    infallible: true,
    label: ([expr]) => `(${expr} ${words.toUpperCase()})`,
    bind: (call) => ({
      inputs: call.types,
      type: BooleanType,
      nullable: false,
      formula: { value: `hasX ^ ${1 - ofValue}`, seesNulls: true },
      kernel([{ validity }], length) {
        if (validity === null) return numberVector(new Uint8Array(length).fill(ofValue));
        if (ofValue === 1) return numberVector(validity);
        const flags = new Uint8Array(length);
        for (let i = 0; i < length; i++) flags[i] = validity[i] ^ 1;
        return numberVector(flags);
      },
    }),
  });
}

export const LOGIC: readonly ScalarFunction[] = [
  scalar({
    name: "not",
    parameters: "condition",
    summary: "True for false, false for true, and null for null.",
    infallible: true,
    label: ([condition]) => `(NOT ${condition})`,
    bind: (call) =>
      call.lift(call.inputs(BooleanType), BooleanType, (x: boolean) => !x, {
        formula: { value: "x ^ 1" },
      }),
  }),
  nullTest("isnull", "is null", 0),
  nullTest("isnotnull", "is not null", 1),
];
