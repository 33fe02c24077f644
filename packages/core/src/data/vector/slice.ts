import {
  boxedVector,
  listVector,
  numberVector,
  stringVector,
  structVector,
  wideVector,
  type Batch,
  type Vector,
} from "./vector";

/** Rows `start` up to `end`, as a view on the same memory. */
export function sliceVector(vector: Vector, start: number, end: number): Vector {
  if (start === 0 && end === vector.length) return vector;
  const validity = vector.validity?.subarray(start, end) ?? null;
  switch (vector.kind) {
    case "number":
      return numberVector(vector.values.subarray(start, end), validity);
    case "wide":
      return wideVector(vector.values.subarray(start, end), validity);
    case "boxed":
      return boxedVector(vector.values.slice(start, end), validity);
    case "string":
      return stringVector(vector.codes.subarray(start, end), vector.dictionary, validity);
    case "list":
      return listVector(vector.offsets.subarray(start, end + 1), vector.child, validity);
    case "struct": {
      const children = vector.children.map((child) => sliceVector(child, start, end));
      return structVector(end - start, children, validity);
    }
  }
}

export function sliceBatch(batch: Batch, start: number, end: number): Batch {
  return { length: end - start, columns: batch.columns.map((c) => sliceVector(c, start, end)) };
}

/** `batch` from row `start` up to `end`, in views of at most `rows` rows. */
export function* splitBatch(
  batch: Batch,
  rows: number,
  start = 0,
  end = batch.length,
): Generator<Batch, void> {
  for (let at = start; at < end; at += rows) yield sliceBatch(batch, at, Math.min(end, at + rows));
}
