import { Encoders, recordEncoder, type AnyEncoder } from "@foldframe/core/data";
import { userCodeFailure } from "@foldframe/core/functions";
import { isPlainData } from "@foldframe/core/user-code";
import { defaultName } from "../definition";
import { detached, type TypedCode } from "./code";

const MOST_LEVELS = 16;
const inferred = new WeakMap<TypedCode, TypedCode>();

/**
 * `code` with a `bufferEncoder`, if it has one or its zero shows the whole schema. A state that
 * later takes another shape fails against that encoder, so none is saved under a wrong schema.
 */
export function withStateSchema(code: TypedCode): TypedCode {
  if (code.bufferEncoder !== undefined) return code;
  if (!inferred.has(code)) {
    inferred.set(code, { ...detached(code), bufferEncoder: encoderOfZero(code) });
  }
  return inferred.get(code)!;
}

function encoderOfZero(code: TypedCode): AnyEncoder | undefined {
  let zero: unknown;
  try {
    zero = code.zero();
  } catch (thrown) {
    throw userCodeFailure(defaultName(code), "zero", -1, thrown);
  }
  return isPlainData(zero) ? encoderOf(zero, MOST_LEVELS) : undefined;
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
