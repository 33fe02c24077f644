import type { Batch, Vector } from "./vector";

/** A guess at one JavaScript string or boxed value, whose true size cannot be seen. */
const HEAP_VALUE_BYTES = 32;

/** About how much memory the rows of `vector` take, with their share of its dictionary. */
export function vectorBytes(vector: Vector): number {
  return (vector.validity?.length ?? 0) + contentBytes(vector);
}

export function batchBytes(batch: Batch): number {
  return batch.columns.reduce((sum, column) => sum + vectorBytes(column), 0);
}

function contentBytes(vector: Vector): number {
  switch (vector.kind) {
    case "number":
    case "wide":
      return vector.values.byteLength;
    case "boxed":
      return vector.length * HEAP_VALUE_BYTES;
    case "string": {
      const { dictionary, codes } = vector;
      if (dictionary.size === 0) return codes.byteLength;
      const entry =
        dictionary.kind === "utf8"
          ? dictionary.bytes.length / dictionary.size
          : HEAP_VALUE_BYTES + dictionary.strings[dictionary.size >> 1].length;
      return codes.byteLength + Math.round(Math.min(dictionary.size, vector.length) * entry);
    }
    case "list": {
      const { offsets, child, length } = vector;
      const share = child.length === 0 ? 0 : (offsets[length] - offsets[0]) / child.length;
      return offsets.byteLength + Math.round(share * vectorBytes(child));
    }
    case "struct":
      return vector.children.reduce((sum, child) => sum + vectorBytes(child), 0);
  }
}
