import { FoldframeError } from "../../../base";
import { BooleanType, NullType, StringType, typeName, type Value } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { scalar } from "../define";

function raise(message: string | null): never {
  throw new FoldframeError("USER_RAISED_EXCEPTION", String(message));
}

function onlyValue(value: Value, rows: number): Value {
  if (rows < 2) return value;
  throw new FoldframeError(
    "SCALAR_SUBQUERY_TOO_MANY_ROWS",
    "A subquery that is used as a value gave more than one row. Aggregate it, or add LIMIT 1.",
  );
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
    name: "only_value",
    hidden: true,
    parameters: "value, rows",
    summary: "The value of a subquery that gave this many rows, or an error if that is several.",
    bind: (call) =>
      call.lift(call.types, call.types[0], onlyValue, { seesNulls: true, nullable: true }),
  }),
];
