import { FoldframeError } from "../../../base";
import { BooleanType, NullType, StringType, typeName, vectorOf } from "../../../data";
import type { Kernel, ScalarFunction } from "../../definition";
import { scalar } from "../define";

function raise(message: string | null): never {
  throw new FoldframeError("USER_RAISED_EXCEPTION", String(message));
}

const failureOf = (condition: string): string => `'${condition}' is not true!`;

export const DIAGNOSTICS: readonly ScalarFunction[] = [
  scalar({
    name: "typeof",
    parameters: "expr",
    summary: "The name of the argument's type.",
    bind(call) {
      const name = typeName(call.types[0]);
      return call.lift(call.types, StringType, () => name, { seesNulls: true, nullable: false });
    },
  }),
  scalar({
    name: "raise_error",
    parameters: "message",
    summary: "Fails the query with this message, if a row reaches it.",
    label: ([message]) => `raise_error(USER_RAISED_EXCEPTION, map(errorMessage, ${message}))`,
    bind: (call) =>
      call.lift(call.inputs(StringType), NullType, raise, { seesNulls: true, nullable: true }),
  }),
  scalar({
    name: "assert_true",
    parameters: "condition[, message]",
    summary: "Null if the condition is true; else it fails the query.",
    label: ([condition, message = failureOf(condition)]) => `assert_true(${condition}, ${message})`,
    bind(call) {
      const usual = failureOf(call.signature.args[0].label);
      const row = (holds: boolean | null, message: string | null = usual): null =>
        holds ? null : raise(message);
      return call.lift(call.inputs(BooleanType, StringType), NullType, row, {
        seesNulls: true,
        nullable: true,
      });
    },
  }),
  scalar({
    name: "uuid",
    parameters: "",
    summary: "A random UUID as text.",
    nondeterministic: true,
    bind() {
      const kernel: Kernel = (_, length) =>
        vectorOf(
          StringType,
          Array.from({ length }, () => crypto.randomUUID()),
        );
      return { inputs: [], type: StringType, nullable: false, kernel };
    },
  }),
];
