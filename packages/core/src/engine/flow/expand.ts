import { numberVector, takeOrNull, type Batch, type Vector } from "../../data";
import { deepCopy } from "../../user-code";
import type { ExpandStep } from "../physical/physical-plan";

export function* expandBatch(
  { length, columns }: Batch,
  { keyCount, sets }: ExpandStep,
): Iterable<Batch> {
  const nowhere = new Int32Array(length).fill(-1);
  const nulls = columns.slice(0, keyCount).map((key) => takeOrNull(key, nowhere));
  for (const [position, set] of sets.entries()) {
    const keys = nulls.map((absent, i) => (set.includes(i) ? columns[i] : absent));
    const tag = numberVector(new Int32Array(length).fill(position));
    yield { length, columns: [...keys, tag, ...columns.slice(keyCount).map(unshared)] };
  }
}

/** A boxed column may hold live states, and each set's merges may change the ones they get. */
function unshared(vector: Vector): Vector {
  return vector.kind === "boxed" ? { ...vector, values: deepCopy(vector.values) } : vector;
}
