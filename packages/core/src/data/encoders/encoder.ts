import type { DataType } from "../types/data-type";

/** Says how JavaScript values of type `T` are stored in columns. Make one with `Encoders`. */
export interface Encoder<T> {
  /** The type of the stored values. */
  readonly dataType: DataType;
  /** Whether `null` is one of the values. */
  readonly nullable: boolean;
  /** Carries `T` for the compiler. It is never set. */
  readonly valueType?: T;
  /** @internal */
  readonly shape: Shape;
}

/** The JavaScript type that an encoder stands for. */
export type Decoded<E> = E extends Encoder<infer T> ? T : never;

export type AnyEncoder = Encoder<unknown>;

/** @internal The JavaScript side of an encoder. */
export type Shape =
  /** As `collect()` gives the type. */
  | { readonly kind: "plain" }
  /** A long that must be a safe `number`. */
  | { readonly kind: "long" }
  | { readonly kind: "bigint" }
  /** A decimal as text. As an input it has the scale of its column, and it never rounds. */
  | { readonly kind: "decimal" }
  /** A decimal as a `number`, unless that would round a whole one. */
  | { readonly kind: "double" }
  | { readonly kind: "array" | "set"; readonly element: AnyEncoder }
  | { readonly kind: "map"; readonly key: AnyEncoder; readonly item: AnyEncoder }
  | { readonly kind: "tuple"; readonly fields: readonly AnyEncoder[] }
  | {
      readonly kind: "record";
      readonly names: readonly string[];
      readonly fields: readonly AnyEncoder[];
      /** For a bean: called with no arguments, before the fields are set. */
      readonly Class?: new () => object;
    }
  | {
      readonly kind: "custom";
      readonly stored: AnyEncoder;
      readonly encode: (value: unknown) => unknown;
      readonly decode: (stored: unknown) => unknown;
    };
