import { isPlainData } from "./plain-data";

/** An own property of the prototypes of the library's base classes, which are never shipped. */
export const LIBRARY_CLASS = Symbol.for("foldframe.libraryClass");

/** A user's code and data in a form that `structuredClone` takes. */
export interface Parcel {
  /** Equal for equal code and data. Large data has none. */
  readonly key?: string;
  readonly data: unknown;
}

/** Packs `value` for another thread, or says in a sentence why it must stay on this one. */
export function pack(value: unknown): { parcel: Parcel } | { reason: string } {
  if (isPlainData(value)) return { parcel: { data: value } };
  return { reason: "Only plain data travels to workers; use .fromModule()." };
}

/** Makes an equivalent of what was packed. */
export function unpack(parcel: Parcel): unknown {
  return parcel.data;
}
