// Flat states lie one after another in a `Float64Array`, each `width` numbers wide.
import { allocate, numberVector, type ArrayClass, type NumberVector } from "../../../data";

type Numbers = NumberVector["values"];

/** One number of each of `slots`, as a column. */
export function gatherField(
  state: Float64Array,
  width: number,
  field: number,
  slots: Int32Array,
  Class: ArrayClass<Numbers> = Float64Array,
): NumberVector {
  const values = allocate(Class, slots.length);
  for (let i = 0; i < slots.length; i++) values[i] = state[slots[i] * width + field];
  return numberVector(values);
}

/** Writes `values` as one number of slots 0, 1 and so on. */
export function spreadField(
  state: Float64Array,
  width: number,
  field: number,
  values: Numbers,
): void {
  for (let i = 0; i < values.length; i++) state[i * width + field] = values[i];
}

/** Makes the slots from `first` up to `end` copies of `zero`. */
export function fillSlots(
  state: Float64Array,
  zero: Float64Array | readonly number[],
  first: number,
  end: number,
): void {
  if (first >= end) return;
  const [start, length] = [first * zero.length, (end - first) * zero.length];
  state.set(zero, start);
  for (let done = zero.length; done < length; done *= 2) {
    state.copyWithin(start + done, start, start + Math.min(done, length - done));
  }
}
