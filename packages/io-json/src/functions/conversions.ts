import { describeValue, FoldframeError } from "@foldframe/core/base";
import {
  ArrayType,
  isNested,
  StringType,
  structOf,
  typeName,
  valueReader,
  type DataType,
} from "@foldframe/core/data";
import {
  type CallSite,
  scalar,
  type BoundScalar,
  type ScalarFunction,
} from "@foldframe/core/functions";
import { ddlText } from "@foldframe/core/plan";
import type { Parser as SqlParser } from "@foldframe/core/planner";
import {
  columnBuffer,
  OptionReader,
  requireCorruptColumn,
  type StringBuffer,
  type StructBuffer,
} from "@foldframe/io";
import { declaredFields } from "../declared-schema";
import { inferredType } from "../infer/inferred-schema";
import { Observed } from "../infer/observed";
import { Observer } from "../infer/observer";
import { readOptions } from "../read-options";
import { Converters, Fit } from "../scan/converter";
import { Token } from "../syntax/tape";
import { presentText, styleOf } from "../write/value-text";
import { compact, TextParser } from "./text-parser";

type SchemaParser = Pick<SqlParser, "parseSchema" | "parseType">;

/** The constant map at `index`, if the call has one, read by `read`. */
function withOptions<Result>(
  call: CallSite,
  index: number,
  read: (reader: OptionReader) => Result,
): Result {
  const { type, constant = [] } = call.signature.args[index] ?? {};
  if (type !== undefined && (type.kind !== "map" || !call.isConstant(index))) {
    throw new FoldframeError(
      "INVALID_OPTIONS.NON_MAP_FUNCTION",
      `The options of ${call.name} must be a constant map, as in map('mode', 'FAILFAST').`,
    );
  }
  const entries = (constant ?? []) as [string, string][];
  if (entries.flat().some((part) => typeof part !== "string")) {
    throw new FoldframeError(
      "INVALID_OPTIONS.NON_STRING_TYPE",
      `The names and the values of the options of ${call.name} must be strings.`,
    );
  }
  const reader = new OptionReader(
    Object.fromEntries(entries.map(([name, value]) => [name.toLowerCase(), value])),
    call.name,
  );
  const result = read(reader);
  reader.refuseOthers();
  return result;
}

/** `bound`, for a call whose arguments after the first are constants that binding has used up. */
function ofFirst(call: CallSite, bound: BoundScalar): BoundScalar {
  return { ...bound, inputs: call.types.map((_, i) => bound.inputs[i] ?? null) };
}

function schemaOf(call: CallSite, sql: SchemaParser): DataType {
  const text = call.constantText(1);
  if (text === undefined) {
    throw new FoldframeError(
      "INVALID_SCHEMA.NON_STRING_LITERAL",
      "The schema of from_json must be constant text, such as 'id INT, tags ARRAY<STRING>'.",
    );
  }
  const type: DataType = /^\s*(array|map)\s*</i.test(text)
    ? sql.parseType(text)
    : { kind: "struct", fields: sql.parseSchema(text) };
  return declaredFields([{ name: "", dataType: type, nullable: true }])[0].dataType;
}

function bindFromJson(call: CallSite, sql: SchemaParser): BoundScalar {
  const type = schemaOf(call, sql);
  const options = withOptions(call, 2, (reader) => readOptions(reader, call.settings));
  if (options.mode === "DROPMALFORMED")
    throw new FoldframeError(
      "PARSE_MODE_UNSUPPORTED",
      "from_json cannot drop rows. Use PERMISSIVE or FAILFAST.",
    );
  const fields = type.kind === "struct" ? type.fields : [];
  const corruptAt = fields.findIndex(({ name }) => name === options.corruptColumn);
  if (corruptAt >= 0) requireCorruptColumn(fields[corruptAt]);
  // One object stands for an array of it.
  const wraps = type.kind === "array" && type.elementType.kind === "struct";
  const [parser, converters, buffer] = [
    new TextParser(options.dialect),
    new Converters(options, call.settings, compact),
    columnBuffer(type),
  ];
  const { convert } = converters.of(type, buffer, "");

  const readRow = (json: string, row: number): void => {
    const parsed = parser.parse(json);
    const isLone = wraps && typeof parsed !== "string" && parsed.kind(0) === Token.OBJECT;
    const tape = isLone ? parser.parse(`[${parsed.text(0)}]`) : parsed;
    if (tape === "blank") return;
    const fit =
      tape === "malformed" || tape.kind(0) === Token.NULL ? Fit.NOT : convert(tape, 0, row);
    if (fit === Fit.WHOLLY) return;
    if (options.mode === "FAILFAST") {
      const why =
        tape === "malformed"
          ? parser.fault
          : fit === Fit.NOT
            ? `it is not of type ${typeName(type)}`
            : converters.misfit;
      throw new FoldframeError(
        "MALFORMED_RECORD_IN_PARSING",
        `from_json cannot read ${describeValue(json)}: ${why}. The mode PERMISSIVE gives nulls for it.`,
      );
    }
    if (type.kind === "struct") buffer.valid[row] = 1;

    const corrupt = (buffer as StructBuffer).children?.[corruptAt] as StringBuffer | undefined;
    corrupt?.set(row, corrupt.interner.codeOfText(json, true));
  };
  const kernel: BoundScalar["kernel"] = ([texts], length) => {
    const read = valueReader(texts, StringType);
    buffer.reserve(length);
    for (let row = 0; row < length; row++) {
      const json = read(row) as string | null;
      if (json !== null) readRow(json, row);
    }
    return buffer.take(length);
  };
  return ofFirst(call, { inputs: [call.input(0, StringType)], type, nullable: true, kernel });
}

const TO_MILLIS = "yyyy-MM-dd'T'HH:mm:ss.SSS";

function bindToJson(call: CallSite): BoundScalar {
  const {
    settings,
    types: [type],
  } = call;
  if (!isNested(type) && type.kind !== "null")
    throw call.refuse(0, "a struct, an array or a map", "INVALID_JSON_SCHEMA");
  const style = withOptions(call, 1, (reader) => styleOf(reader, settings));
  const {
    date,
    timestamp = `${TO_MILLIS}XXX`,
    timestamp_ntz = TO_MILLIS,
  } = style.datetime.patterns;
  const text = presentText(
    type,
    { ...style, datetime: { ...style.datetime, patterns: { date, timestamp, timestamp_ntz } } },
    0,
  );
  return ofFirst(call, call.lift([type], StringType, text, { nullable: true }));
}

/** Spark leaves out an object in which it has seen no key. */
function withoutHollows(type: DataType | undefined): DataType | undefined {
  if (type?.kind === "array") {
    const element = withoutHollows(type.elementType);
    return element && ArrayType(element);
  }
  if (type?.kind !== "struct") return type;
  const fields = type.fields.flatMap((field) => {
    const dataType = withoutHollows(field.dataType);
    return dataType ? [{ ...field, dataType }] : [];
  });
  return fields.length > 0 ? { kind: "struct", fields } : undefined;
}

function bindSchemaOfJson(call: CallSite): BoundScalar {
  const json = call.constant(0, StringType) as string | null;
  if (json === null) throw call.refuse(0, "JSON text", "UNEXPECTED_NULL");
  const options = withOptions(call, 1, (reader) => readOptions(reader, call.settings));
  const [parser, seen] = [new TextParser(options.dialect), new Observed()];
  const tape = parser.parse(json);
  if (tape === "malformed")
    throw new FoldframeError(
      "MALFORMED_RECORD_IN_PARSING",
      `schema_of_json cannot read ${describeValue(json)}: ${parser.fault}.`,
    );
  if (tape !== "blank") new Observer(options).observe(seen, tape, 0);
  const schema = ddlText(withoutHollows(inferredType(seen, options)) ?? structOf([]));
  return ofFirst(
    call,
    call.lift([StringType], StringType, () => schema),
  );
}

/** The functions between JSON text and typed values, with the options of the reader and the writer. */
export function jsonConversions(sql: SchemaParser): ScalarFunction[] {
  const label =
    (name: string) =>
    ([first]: readonly string[]) =>
      `${name}(${first})`;
  return [
    scalar({
      name: "from_json",
      parameters: "json, schema[, options]",
      summary:
        "JSON text as the struct, array or map that `schema` spells. What does not fit is null, unless `mode` is `FAILFAST`.",
      label: (args, signature) =>
        /^\s*map\s*</i.test(signature.args[1].constant as string)
          ? "entries"
          : label("from_json")(args),
      bind: (call) => bindFromJson(call, sql),
    }),
    scalar({
      name: "to_json",
      parameters: "value[, options]",
      summary:
        "A struct, an array or a map as JSON text. Times end at the millisecond, unless `timestampFormat` says otherwise.",
      label: label("to_json"),
      bind: bindToJson,
    }),
    scalar({
      name: "schema_of_json",
      parameters: "json[, options]",
      summary: "The type of constant JSON text, as `from_json` takes it.",
      label: label("schema_of_json"),
      bind: bindSchemaOfJson,
    }),
  ];
}
