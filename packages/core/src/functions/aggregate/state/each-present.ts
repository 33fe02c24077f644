import { valueReader, type DataType, type Value } from "../../../data";
import type { LiveLogic } from "./live";

/** The `update` of a live state that `add` changes in place, with each value that is not null. */
export function eachPresent<State>(
  type: DataType,
  add: (state: State, value: Value) => unknown,
): LiveLogic<State>["update"] {
  return (states, slots, [values]) => {
    const read = valueReader(values, type);
    for (let i = 0; i < slots.length; i++) {
      const value = read(i);
      if (value !== null) add(states[slots[i]], value);
    }
  };
}
