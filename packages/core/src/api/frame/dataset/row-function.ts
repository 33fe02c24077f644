import { describeThrown, FoldframeError } from "../../../base";
import {
  Misfit,
  plainEncoder,
  sameType,
  StringType,
  type AnyEncoder,
  type DataType,
} from "../../../data";
import { scalarUdf, type ScalarUdfOptions } from "../../../functions";
import type { Term } from "../../../planner";
import { fieldReturned, fieldsRead } from "../../../user-code";
import { attributesOf, type FrameState } from "../frame-state";
import { invalidArgument } from "../invalid-argument";
import { TypeInference } from "../load/infer-type";
import { attributeTerm } from "../verbs/terms";
import { functionInput } from "./row-binding";

const KEY_REMEDY = "Give the key's encoder as the second argument of groupByKey.";

/** The types whose values JavaScript gives back unchanged. */
const PLAIN_KEYS: readonly DataType["kind"][] = ["string", "boolean", "integer", "long", "double"];

/** A call of the user's `code` on each whole row. `name` is the verb, for errors. */
export function rowFunctionTerm(
  frame: FrameState,
  name: string,
  code: unknown,
  output: AnyEncoder,
  more?: Pick<ScalarUdfOptions, "misfitHint" | "flattens">,
): Term {
  const { encoder, args } = functionInput(frame, fieldsRead(requireFunction(code, name), 0));
  const options = { name, output, rowEncoder: encoder, ...more };
  return { kind: "call", callee: scalarUdf({ flavor: "scalar", code, options }), args };
}

/** The key of `groupByKey`. A function that only picks a column is not called. */
export function keyTerm(
  frame: FrameState,
  keyOf: unknown,
  encoder: AnyEncoder,
  isInferred: boolean,
): Term {
  const name = frame.encoder ? undefined : fieldReturned(requireFunction(keyOf, "groupByKey"));
  const [column, other] = attributesOf(frame).filter((each) => each.name === name);
  const { dataType, shape } = encoder;
  const isSame =
    column &&
    !other &&
    shape.kind !== "custom" &&
    PLAIN_KEYS.includes(dataType.kind) &&
    sameType(column.type, dataType);
  if (isSame) return attributeTerm(column);
  const misfitHint = isInferred
    ? `The type was inferred from the first rows. ${KEY_REMEDY}`
    : undefined;
  return rowFunctionTerm(frame, "groupByKey", keyOf, encoder, { misfitHint });
}

/** For the keys that `keyOf` gives for `sample`, the first rows. */
export function inferredKeyEncoder(keyOf: unknown, sample: readonly unknown[]): AnyEncoder {
  const call = requireFunction(keyOf, "groupByKey");
  const inference = new TypeInference();
  try {
    for (const row of sample) inference.add(call(row));
  } catch (cause) {
    if (cause instanceof Misfit) {
      throw new FoldframeError("CANNOT_MERGE_TYPE", `${cause.about("A key")}. ${KEY_REMEDY}`);
    }
    const detail = `The function of groupByKey failed: ${describeThrown(cause)}`;
    throw new FoldframeError("FAILED_EXECUTE_UDF", detail, { cause });
  }
  const type = inference.type.kind === "null" ? StringType : inference.type;
  return plainEncoder(type, true);
}

export function requireFunction(code: unknown, verb: string): (...args: unknown[]) => unknown {
  if (typeof code === "function") return code as (...args: unknown[]) => unknown;
  throw invalidArgument(`The first argument of ${verb}`, "a function of the row", code);
}
