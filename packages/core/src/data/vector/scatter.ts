import { arrayLoop } from "../codegen/array-loop";
import { allocateLike, type TypedArray } from "./allocate";
import { takeVector } from "./take";
import { numberVector, stringVector, wideVector, type Batch, type Vector } from "./vector";

/**
 * `batch` with row `i` moved to `positions[i]`, a permutation. It reads in order, so it beats
 * `takeBatch` when the rows fall into a few ascending runs, as they do into buckets.
 */
export function scatterBatch({ length, columns }: Batch, positions: Int32Array): Batch {
  return { length, columns: columns.map(scatterer(positions)) };
}

/** The same for one column at a time. */
export function scatterer(positions: Int32Array): (vector: Vector) => Vector {
  let rows: Int32Array | undefined;
  return (vector) => {
    if (vector.kind !== "number" && vector.kind !== "wide" && vector.kind !== "string") {
      return takeVector(vector, (rows ??= inverse(positions)));
    }
    const validity = vector.validity && scatter(vector.validity, positions);
    switch (vector.kind) {
      case "number":
        return numberVector(scatter(vector.values, positions), validity);
      case "wide":
        return wideVector(scatter(vector.values, positions), validity);
      case "string":
        return stringVector(scatter(vector.codes, positions), vector.dictionary, validity);
    }
  };
}

const scatterLoop = arrayLoop(
  "moved, values, positions",
  "moved[positions[i]] = values[i];",
  (i, moved: TypedArray, values: TypedArray, positions: Int32Array) => {
    moved[positions[i]] = values[i];
  },
);

function scatter<T extends TypedArray>(values: T, positions: Int32Array): T {
  const moved = allocateLike(values, values.length);
  scatterLoop(values.length, moved, values, positions);
  return moved;
}

function inverse(positions: Int32Array): Int32Array {
  const rows = new Int32Array(positions.length);
  for (let row = 0; row < rows.length; row++) rows[positions[row]] = row;
  return rows;
}
