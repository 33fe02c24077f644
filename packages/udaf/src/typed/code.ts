import { isPromise } from "node:util/types";
import { describeValue, FoldframeError } from "@foldframe/core/base";
import { Encoders, encodeWith, type AnyEncoder, type FromJs } from "@foldframe/core/data";
import { explainMisfit } from "../failures";

/** An aggregator of either spelling, as the engine calls it: always as methods of this object. */
export interface TypedCode {
  readonly zero: () => unknown;
  readonly reduce: (state: unknown, input: unknown) => unknown;
  readonly merge: (into: unknown, from: unknown) => unknown;
  readonly finish: (state: unknown) => unknown;
  readonly bufferEncoder?: AnyEncoder;
  readonly outputEncoder?: AnyEncoder;
}

/** Stores a state by `encoder`, or says what is wrong with it. */
export function stateEncoder(encoder: AnyEncoder): FromJs {
  const encode = encodeWith(encoder);
  return (state) => {
    try {
      return encode(state);
    } catch (thrown) {
      requireState(state);
      const hint = "The state must match bufferEncoder, field for field.";
      throw explainMisfit(thrown, "INVALID_STATE", "the state", hint);
    }
  };
}

/** Refuses the two things that a function returns by mistake. */
export function requireState(state: unknown): void {
  const mistake =
    state === undefined
      ? "it returned nothing. Return the state, even after changing it in place."
      : hasThen(state) &&
        isPromise(state) &&
        "it returned a Promise, but an aggregate must be synchronous.";
  if (mistake) throw new FoldframeError("INVALID_STATE", mistake);
}

/** A cheap test, to spare most states the call into Node that `isPromise` is. */
function hasThen(state: unknown): boolean {
  return typeof state === "object" && state !== null && "then" in state;
}

/** Stores what `finish` returns. A null result is allowed under any encoder. */
export function resultEncoder({ outputEncoder }: TypedCode): FromJs {
  if (outputEncoder === undefined) return doubleResult;
  const encode = encodeWith(Encoders.nullable(outputEncoder));
  return (result) => {
    if (result === undefined && !outputEncoder.nullable) {
      throw new FoldframeError("INVALID_RESULT", "it returned nothing. Return a result, or null.");
    }
    try {
      return result === null && outputEncoder.shape.kind === "custom" ? null : encode(result);
    } catch (thrown) {
      throw explainMisfit(thrown, "INVALID_RESULT", "the result", "It must match outputEncoder.");
    }
  };
}

function doubleResult(result: unknown): number | null {
  if (typeof result === "number" || result === null) return result;
  throw new FoldframeError(
    "INVALID_RESULT",
    `the result is ${describeValue(result)}, not a number. For any other type, set ` +
      "outputEncoder, for example to Encoders.string or Encoders.array(Encoders.double).",
  );
}

/** A copy of `code` whose members are its own properties, and may be called without it. */
export function detached(code: TypedCode): TypedCode {
  return {
    zero: code.zero.bind(code),
    reduce: code.reduce.bind(code),
    merge: code.merge.bind(code),
    finish: code.finish.bind(code),
    bufferEncoder: code.bufferEncoder,
    outputEncoder: code.outputEncoder,
  };
}

/** A combination's other `reduce`, for flat states alone. */
export const QUICK_REDUCE = "foldframe.quickReduce";
