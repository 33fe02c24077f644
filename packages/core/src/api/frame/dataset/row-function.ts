import { describeThrown, FoldframeError } from "../../../base";
import { Misfit, plainEncoder, StringType, type AnyEncoder } from "../../../data";
import { scalarUdf } from "../../../functions";
import type { Term } from "../../../planner";
import type { FrameState } from "../frame-state";
import { invalidArgument } from "../invalid-argument";
import { TypeInference } from "../load/infer-type";
import { functionInput } from "./row-binding";

const KEY_REMEDY = "Give the key's encoder as the second argument of groupByKey.";

/** A call of the user's `code` on each whole row. `name` is the verb, for errors. */
export function rowFunctionTerm(
  frame: FrameState,
  name: string,
  code: unknown,
  output: AnyEncoder,
  misfitHint?: string,
): Term {
  requireFunction(code, name);
  const { encoder, args } = functionInput(frame);
  const options = { name, output, rowEncoder: encoder, misfitHint };
  return { kind: "call", callee: scalarUdf({ flavor: "scalar", code, options }), args };
}

/** The key of `groupByKey`, with the type that `keyOf` gives for `sample`, the first rows. */
export function inferredKeyTerm(
  frame: FrameState,
  keyOf: unknown,
  sample: readonly unknown[],
): Term {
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
  const hint = `The type was inferred from the first rows. ${KEY_REMEDY}`;
  return rowFunctionTerm(frame, "groupByKey", keyOf, plainEncoder(type, true), hint);
}

function requireFunction(code: unknown, verb: string): (row: unknown) => unknown {
  if (typeof code === "function") return code as (row: unknown) => unknown;
  throw invalidArgument(`The first argument of ${verb}`, "a function of the row", code);
}
