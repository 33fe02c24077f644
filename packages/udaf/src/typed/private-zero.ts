import { isArrayBufferView, isMap, isSet } from "node:util/types";

/**
 * Makes zero states that share no memory. If two calls of `zero` are seen to share some, as with
 * `zero: () => EMPTY`, every state is copied.
 */
export function privateZero(zero: () => unknown, copy: (state: unknown) => unknown): () => unknown {
  let shares: boolean | undefined;
  return () => {
    const state = zero();
    shares ??= sharedMemory(state, zero()).length > 0;
    return shares ? copy(state) : state;
  };
}

/** The objects that are reachable from both values. */
export function sharedMemory(a: unknown, b: unknown): object[] {
  const inA = reachable(a);
  return [...reachable(b)].filter((object) => inA.has(object));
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
