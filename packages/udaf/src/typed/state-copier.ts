import { deepCopy } from "@foldframe/core/user-code";

/** How many states must be seen to hide nothing before the quick way is trusted. */
const CHECKED_STATES = 64;

/**
 * Copies the states of one aggregate that has no encoder. A sliding window copies three states a row,
 * and most of `deepCopy`'s time goes into looking for getters and hidden fields. So once the first
 * states have had none, a record of primitives is just spread.
 */
export function stateCopier(): (state: unknown) => unknown {
  let unchecked = CHECKED_STATES;
  return (state) => {
    if (!isRecordOfPrimitives(state)) return deepCopy(state);
    if (unchecked === 0) return { ...state };
    const hides = Reflect.ownKeys(state).length > Object.keys(state).length;
    unchecked = hides ? Infinity : unchecked - 1;
    return deepCopy(state);
  };
}

function isRecordOfPrimitives(state: unknown): state is Record<string, unknown> {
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
