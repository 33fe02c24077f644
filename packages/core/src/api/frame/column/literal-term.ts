import { FoldframeError } from "../../../base";
import { fromJsConverter, IntegerType, Misfit } from "../../../data";
import type { LiteralTerm } from "../../../planner";
import { TypeInference } from "../load/infer-type";

/** A JavaScript value as a constant. A whole number that fits is an `int`, as it is in SQL. */
export function literalTerm(value: unknown): LiteralTerm {
  try {
    const inference = new TypeInference();
    inference.add(value);
    const isInt = typeof value === "number" && Object.is(value, value | 0);
    const type = isInt ? IntegerType : inference.type;
    return { kind: "literal", value: fromJsConverter(type)(value), type };
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    throw new FoldframeError("UNSUPPORTED_FEATURE.LITERAL_TYPE", `${error.about("The constant")}.`);
  }
}
