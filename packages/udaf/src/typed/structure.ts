import { setField, type AnyEncoder } from "@foldframe/core/data";

/** How a JavaScript value is put together from single values, its leaves. */
export type Structure =
  | { readonly kind: "leaf" }
  | { readonly kind: "tuple"; readonly parts: readonly Structure[] }
  | {
      readonly kind: "record";
      readonly parts: readonly Structure[];
      readonly names: readonly string[];
      readonly Class?: new () => object;
    };

export const LEAF: Structure = { kind: "leaf" };

/** `null` and `undefined` are numbers that start as that value, which is stored as NaN. */
export type LeafKind = "integer" | "long" | "double" | "boolean" | "null" | "undefined";

/** A state that fits in a few doubles, one for each leaf. */
export interface FlatLayout {
  readonly structure: Structure;
  readonly leaves: readonly LeafKind[];
}

/** The layout of an encoder's values, if they are of fixed width. */
export function flatLayoutOf(encoder: AnyEncoder): FlatLayout | undefined {
  const { shape, dataType, nullable } = encoder;
  if (nullable) return undefined;
  if (shape.kind === "long") return { structure: LEAF, leaves: ["long"] };
  if (shape.kind === "plain") {
    const leaf = (["integer", "double", "boolean"] as const).find((kind) => kind === dataType.kind);
    return leaf && { structure: LEAF, leaves: [leaf] };
  }
  if (shape.kind !== "record" && shape.kind !== "tuple") return undefined;
  const inner = shape.fields.map(flatLayoutOf).filter((layout) => layout !== undefined);
  if (inner.length === 0 || inner.length < shape.fields.length) return undefined;
  return {
    structure: { ...shape, parts: inner.map(({ structure }) => structure) },
    leaves: inner.flatMap(({ leaves }) => leaves),
  };
}

/** Makes the value, taking its leaves in order from `next`. */
export function assemble(structure: Structure, next: () => unknown): unknown {
  if (structure.kind === "leaf") return next();
  const parts = structure.parts.map((part) => assemble(part, next));
  if (structure.kind === "tuple") return parts;
  const record = structure.Class ? new structure.Class() : {};
  structure.names.forEach((name, i) => setField(record, name, parts[i]));
  return record;
}
