import { FoldframeError } from "../../../base";
import {
  convertElements,
  encodeWith,
  Misfit,
  vectorOf,
  type AnyEncoder,
  type StructVector,
} from "../../../data";
import type { LoadedColumn } from "../../../plan";

/** The columns of a Dataset: one for each field of `encoder`, or else one called `value`. */
export function columnsOfEncoded(values: readonly unknown[], encoder: AnyEncoder): LoadedColumn[] {
  const { dataType, nullable } = encoder;
  try {
    const hasFields = dataType.kind === "struct";
    // A row of fields cannot itself be null.
    const encode = encodeWith(hasFields ? { ...encoder, nullable: false } : encoder);
    const vector = vectorOf(dataType, convertElements(values, encode));
    if (!hasFields) return [{ field: { name: "value", dataType, nullable }, vector }];
    return dataType.fields.map((field, i) => ({
      field,
      vector: (vector as StructVector).children[i],
    }));
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    const detail = `${error.about("values")}. Change the value or the encoder.`;
    throw new FoldframeError("FIELD_DATA_TYPE_UNACCEPTABLE", detail);
  }
}
