import {
  ArrayType,
  Encoders,
  MapType,
  NullType,
  recordEncoder,
  StringType,
  type AnyEncoder,
  type DataType,
} from "@foldframe/core/data";
import { userCodeFailure } from "@foldframe/core/functions";
import { isObject, isPlainData, lineageOf } from "@foldframe/core/user-code";
import { defaultName } from "../../definition";
import type { TypedCode } from "../code";

const MOST_LEVELS = 16;
/** What the saved states of `code` are known by. Without a `bufferEncoder`, that is read from its zero. */
export function savedSchemaOf(code: TypedCode): { encoder?: AnyEncoder; schema: DataType } {
  if (code.bufferEncoder)
    return { encoder: code.bufferEncoder, schema: code.bufferEncoder.dataType };
  let zero: unknown;
  try {
    zero = code.zero();
  } catch (thrown) {
    throw userCodeFailure(defaultName(code), "zero", -1, thrown);
  }
  const encoder = isPlainData(zero) ? encoderOf(zero, MOST_LEVELS) : undefined;
  return { encoder, schema: encoder?.dataType ?? outlineOf(zero, MOST_LEVELS) };
}

/** As much of a type as `value` shows. The null type stands for the rest. */
function outlineOf(value: unknown, levels: number): DataType {
  if (!isObject(value)) return encoderOf(value, 0)?.dataType ?? NullType;
  const { kind } = lineageOf(value);
  if (kind === "array" || kind === "set") return ArrayType(NullType, kind === "array");
  if (kind === "map") return MapType(StringType, NullType);
  if (kind !== "record" || levels === 0) return NullType;
  const fields = Object.entries(value).map(([name, part]) => ({
    name,
    dataType: outlineOf(part, levels - 1),
    nullable: true,
  }));
  return { kind: "struct", fields };
}

/** A null or an empty collection does not show what it will hold. */
function encoderOf(value: unknown, levels: number): AnyEncoder | undefined {
  const kind = typeof value;
  if (kind === "number") return Encoders.double;
  if (kind === "string" || kind === "boolean" || kind === "bigint") return Encoders[kind];
  const isTuple = Array.isArray(value);
  if (levels === 0 || !(isTuple || Object.prototype.toString.call(value) === "[object Object]")) {
    return undefined;
  }
  const entries = Object.entries(value as object);
  const fields = entries.flatMap(([, part]) => encoderOf(part, levels - 1) ?? []);
  if (fields.length === 0 || fields.length < entries.length) return undefined;
  return isTuple ? Encoders.tuple(...fields) : recordEncoder(Object.keys(value as object), fields);
}
