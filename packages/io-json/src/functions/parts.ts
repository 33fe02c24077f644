import { describeValue, FoldframeError } from "@foldframe/core/base";
import {
  ArrayType,
  IntegerType,
  StringType,
  structOf,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import { type CallSite, lastUsed, scalar, type ScalarFunction } from "@foldframe/core/functions";
import { OptionReader } from "@foldframe/io";
import { readOptions } from "../read-options";
import { type Tape, Token } from "../syntax/tape";
import { membersOf } from "../syntax/members";
import { compact, TextParser } from "./text-parser";

type Step = string | number;

function stepsOf(path: string): Step[] | undefined {
  if (/[.[]'?\*/.test(path)) {
    throw new FoldframeError(
      "UNSUPPORTED_FEATURE",
      `The JSON path ${describeValue(path)} has a wildcard. Name one field or index at each step.`,
    );
  }
  const steps = [...path.slice(1).matchAll(/\.([^.[]+)|\['([^']+)'\]|\[(\d+)\]/gy)];
  if (path !== `$${steps.map(([text]) => text).join("")}`) return undefined;
  return steps.map(([, name, quoted, index]) => name ?? quoted ?? Number(index));
}

/** A value as text: a string without its quotes, and anything else as compact JSON. */
function textOf(tape: Tape, token: number): string {
  return tape.isString(token) ? tape.text(token) : compact(tape, token);
}

/** The values under a key, but for nulls. An object may have a key twice. */
function valuesUnder(tape: Tape, token: number, name: string | null): number[] {
  const keys = tape.kind(token) === Token.OBJECT ? membersOf(tape, token) : [];
  return keys
    .filter((key) => tape.kind(key + 1) !== Token.NULL && tape.text(key) === name)
    .map((key) => key + 1);
}

function extract(tape: Tape, steps: readonly Step[]): string | null {
  let token: number | undefined = 0;
  for (const step of steps) {
    if (typeof step === "string") token = valuesUnder(tape, token, step).at(0);
    else token = tape.kind(token) === Token.ARRAY ? membersOf(tape, token).at(step) : undefined;
    if (token === undefined) return null;
  }
  return textOf(tape, token);
}

/** Reads text as Spark's functions without a schema do. It gives nothing for what is not JSON. */
function lenientParser({ settings }: CallSite): (json: string) => Tape | undefined {
  const { dialect } = readOptions(new OptionReader({}, ""), settings);
  const parser = new TextParser({ ...dialect, controlCharacters: true, nonNumericNumbers: false });
  return (json) => {
    const tape = parser.parse(json);
    return typeof tape === "string" ? undefined : tape;
  };
}

function textInputs(call: CallSite): DataType[] {
  const other = call.types.findIndex(({ kind }) => kind !== "string" && kind !== "null");
  if (other >= 0) throw call.refuse(other, "a string");
  return call.inputs(StringType);
}

function ofMembers(
  name: string,
  summary: string,
  kind: number,
  type: DataType,
  result: (tape: Tape, members: number[]) => Value,
): ScalarFunction {
  return scalar({
    name,
    parameters: "json",
    summary,
    bind(call) {
      const parse = lenientParser(call);
      const row = (json: string): Value => {
        const tape = parse(json);
        return tape?.kind(0) === kind ? result(tape, membersOf(tape, 0)) : null;
      };
      return call.lift(textInputs(call), type, row, { nullable: true });
    },
  });
}

export const JSON_PARTS: readonly ScalarFunction[] = [
  scalar({
    name: "get_json_object",
    parameters: "json, path",
    summary:
      "The value at a path such as `$.tags[0]` in JSON text, as text; null if there is none.",
    bind(call) {
      const [parse, stepsIn] = [lenientParser(call), lastUsed(stepsOf)];
      const row = (json: string, path: string): string | null => {
        const steps = stepsIn(path);
        const tape = steps && parse(json);
        return tape ? extract(tape, steps) : null;
      };
      return call.lift(call.inputs(StringType), StringType, row, { nullable: true });
    },
  }),
  scalar({
    name: "json_tuple_row",
    hidden: true,
    parameters: "json, field, ...",
    summary: "The one row of `json_tuple`, in an array.",
    bind(call) {
      const parse = lenientParser(call);
      const row = (json: string | null, ...names: (string | null)[]): Value => {
        const tape = json === null ? undefined : parse(json);
        const tokens = names.map((name) => tape && valuesUnder(tape, 0, name).at(-1));
        return [tokens.map((token) => (token === undefined ? null : textOf(tape!, token)))];
      };
      const type = ArrayType(
        structOf(call.types.slice(1).map((_, i) => [`c${i}`, StringType])),
        false,
      );
      return call.lift(textInputs(call), type, row, { seesNulls: true, nullable: false });
    },
  }),
  ofMembers(
    "json_array_length",
    "The number of elements in a JSON array; null for any other text.",
    Token.ARRAY,
    IntegerType,
    (_, items) => items.length,
  ),
  ofMembers(
    "json_object_keys",
    "The keys of a JSON object; null for any other text.",
    Token.OBJECT,
    ArrayType(StringType),
    (tape, keys) => keys.map((key) => tape.text(key)),
  ),
];
