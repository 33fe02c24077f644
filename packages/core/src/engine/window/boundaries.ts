import {
  arrayLoop,
  compareValues,
  halvesOf,
  valueReader,
  type DataType,
  type NumberVector,
  type Vector,
} from "../../data";

/** Sets `flags` at each row whose value differs from that of the row before. */
export function markChanges(vector: Vector, type: DataType, flags: Uint8Array): void {
  const { length, validity } = vector;
  if (vector.kind === "number") markUnequal(vector.values, flags);
  else if (vector.kind === "wide")
    markUnequalPairs(length - 1, halvesOf(vector.values), flags.subarray(1));
  else if (vector.kind === "string" && vector.dictionary.distinct) markUnequal(vector.codes, flags);
  else {
    const read = valueReader(vector, type);
    for (let row = 1; row < length; row++) {
      if (flags[row] === 0 && compareValues(read(row - 1), read(row)) !== 0) flags[row] = 1;
    }
  }
  if (validity !== null) markUnequal(validity, flags);
}

function markUnequal(values: NumberVector["values"], flags: Uint8Array): void {
  markUnequalNext(values.length - 1, values, flags.subarray(1));
}

const markUnequalNext = arrayLoop(
  "values, flags",
  "const a = values[i], b = values[(i + 1) | 0]; flags[i] |= +(a !== b) & (+(a === a) | +(b === b));",
  (i, values: NumberVector["values"], flags: Uint8Array) => {
    flags[i] |= +(compareValues(values[i], values[i + 1]) !== 0);
  },
);

const markUnequalPairs = arrayLoop(
  "halves, flags",
  `const at = (2 * i) | 0;
   flags[i] |= +(((halves[at] ^ halves[(at + 2) | 0]) | (halves[(at + 1) | 0] ^ halves[(at + 3) | 0])) !== 0);`,
  (i, halves: Int32Array, flags: Uint8Array) => {
    flags[i] |= +(halves[2 * i] !== halves[2 * i + 2] || halves[2 * i + 1] !== halves[2 * i + 3]);
  },
);
