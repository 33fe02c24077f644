import { compareValues, valueReader, type DataType, type Vector } from "../../data";

/** Sets `flags` at each row whose value differs from that of the row before. */
export function markChanges(vector: Vector, type: DataType, flags: Uint8Array): void {
  const { length, validity } = vector;
  if (vector.kind === "number") markUnequal(vector.values, flags);
  else if (vector.kind === "string" && vector.dictionary.distinct) markUnequal(vector.codes, flags);
  else {
    const read = valueReader(vector, type);
    for (let row = 1; row < length; row++) {
      if (flags[row] === 0 && compareValues(read(row - 1), read(row)) !== 0) flags[row] = 1;
    }
  }
  if (validity !== null) markUnequal(validity, flags);
}

function markUnequal(values: ArrayLike<number>, flags: Uint8Array): void {
  for (let row = 1; row < values.length; row++) {
    const a = values[row - 1];
    const b = values[row];
    if (a !== b && (a === a || b === b)) flags[row] = 1;
  }
}
