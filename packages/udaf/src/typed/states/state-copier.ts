import type { AnyEncoder } from "@foldframe/core/data";
import { deepCopy, hiddenPartOf, isObject } from "@foldframe/core/user-code";
import type { TypedCode } from "../code";
import { convertersOf, lossIn, needsEncoder } from "./encoder-loss";
import type { Zeros } from "./zeros";

/** How many states must be seen to hide nothing before the quick way is trusted. */
const CHECKED_STATES = 64;

/**
 * Copies the states of one aggregate, or throws `CANNOT_COPY_STATE`. A sliding window copies three states a row,
 * and most of `deepCopy`'s time goes into looking for getters and hidden fields. So once the first
 * states have had none, a record of primitives is just spread.
 */
export function stateCopier(
  { bufferEncoder }: TypedCode,
  zeros: Zeros,
): (state: unknown) => unknown {
  let unchecked = CHECKED_STATES;
  const isConstant = (value: object): boolean => zeros.isConstant(value);
  return (state) => {
    if (!isObject(state)) return state;
    if (isRecordOfPrimitives(state) && !isConstant(state)) {
      if (unchecked === 0) return { ...state };
      const hides = Reflect.ownKeys(state).length > Object.keys(state).length;
      unchecked = hides ? Infinity : unchecked - 1;
    }
    return copyState(state, bufferEncoder, isConstant);
  };
}

/** The user's own conversions come first, if they lose nothing. */
export function copyState(
  state: unknown,
  encoder: AnyEncoder | undefined,
  isConstant: (value: object) => boolean,
): unknown {
  if (encoder && needsEncoder(encoder) && lossIn(state, encoder, isConstant) === undefined) {
    const { encode, decode } = convertersOf(encoder);
    return decode(encode(state));
  }
  return deepCopy(state, { isConstant, hiddenPart: hiddenPartOf });
}

export function isRecordOfPrimitives(state: unknown): state is Record<string, unknown> {
  if (typeof state !== "object" || state === null) return false;
  // The first test shows V8 the shape of the object, which makes the second free.
  if (state.constructor !== Object || Object.getPrototypeOf(state) !== Object.prototype)
    return false;
  for (const key in state) {
    const field = (state as Record<string, unknown>)[key];
    if (typeof field === "function" || (typeof field === "object" && field !== null)) return false;
  }
  return true;
}
