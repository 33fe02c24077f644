import { isArrayBufferView, isMap, isSet } from "node:util/types";

/**
 * Makes zero states that share no memory. If two calls of `zero` are seen to share some, as with
 * `zero: () => EMPTY`, every state is copied.
 */
export function privateZero(zero: () => unknown, copy: (state: unknown) => unknown): () => unknown {
  let shares: boolean | undefined;
  return () => {
    const state = zero();
    shares ??= sharesMemory(state, zero());
    return shares ? copy(state) : state;
  };
}

/** Whether something that can be changed is reachable from both values. */
export function sharesMemory(a: unknown, b: unknown): boolean {
  const inA = reachable(a);
  return [...reachable(b)].some((object) => inA.has(object));
}

function reachable(root: unknown): Set<object> {
  const found = new Set<object>();
  const visit = (value: unknown): void => {
    if (typeof value === "object" && value !== null) found.add(value);
  };
  visit(root);
  for (const object of found) {
    if (isArrayBufferView(object)) visit(object.buffer);
    else if (isMap(object) || isSet(object)) [...object.keys(), ...object.values()].forEach(visit);
    else Object.values(object).forEach(visit);
  }
  return found;
}
