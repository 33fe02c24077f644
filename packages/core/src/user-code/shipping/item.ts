import type { DataType } from "../../data";

/** A value inside a parcel. Items form a graph with the sharing and the cycles of the original. */
export type Item = null | undefined | boolean | number | bigint | string | Composite;

export type Composite =
  | DataItem
  | { readonly kind: "type"; readonly type: DataType }
  | { readonly kind: "array" | "set"; readonly items: Item[] }
  /** Keys and values by turns. */
  | { readonly kind: "map"; readonly items: Item[] }
  | { readonly kind: "decimal encoder" }
  | ObjectItem
  | CodeItem
  | { readonly kind: "global"; readonly path: readonly string[] }
  /** A function that nothing calls, of which only the name travels. */
  | { readonly kind: "name"; readonly name: string };

/** What `structuredClone` can be left to copy. */
export interface DataItem {
  readonly kind: "data";
  value: unknown;
}

/** An object, or the prototype of a user's class. */
export interface ObjectItem {
  readonly kind: "object";
  /** `undefined` for `Object.prototype`. */
  prototype?: Item;
  readonly fields: FieldItem[];
}

export interface FieldItem {
  readonly name: string;
  /** One that is `left` behind throws when it is read, rather than pass for `undefined`. */
  readonly form: "value" | "hidden" | "getter" | "hidden getter" | "left";
  readonly item?: Item;
}

/** A function or a class. */
export interface CodeItem {
  readonly kind: "code";
  readonly name: string;
  readonly text: string;
  readonly isMethod: boolean;
  readonly helpers: readonly string[];
  readonly bindings: [name: string, item: Item][];
  /** The static constants of a class. */
  readonly statics: [name: string, item: Item][];
  self?: Item;
  home?: Item;
}
