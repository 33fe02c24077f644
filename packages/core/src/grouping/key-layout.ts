import type { DataType } from "../types/data-type";
import type { Domain } from "../vector/table";

/** What is known of a key column before it is read. */
export interface KeyColumn {
  readonly type: DataType;
  readonly nullable: boolean;
  /** Holds for every vector that the column will come in. */
  readonly domain?: Domain;
}

/** How one column, or its nulls, gets into the words of a key. */
export type KeyPart = { readonly column: number; readonly word: number } & (
  | { readonly kind: "bounded" | "presence"; readonly base: number; readonly scale: number }
  | { readonly kind: "int" | "long" | "double" | "string" | "value" }
);

export interface KeyLayout {
  readonly parts: readonly KeyPart[];
  /** Words in a key. */
  readonly width: number;
  /** If the key is one word of bounded columns: every such word is below this. */
  readonly limit?: number;
}

const WORD_LIMIT = 2 ** 31;

/** Lays keys out in as few words as it can. Equal keys, and only those, get equal words. */
export function layOutKeys(columns: readonly KeyColumn[]): KeyLayout {
  const parts: KeyPart[] = [];
  /** For each word, the product of the ranges packed into it so far. */
  const used: number[] = [];
  const pack = (
    kind: "bounded" | "presence",
    column: number,
    base: number,
    range: number,
  ): void => {
    let word = used.findIndex((product) => product * range <= WORD_LIMIT);
    if (word < 0) word = used.push(1) - 1;
    parts.push({ kind, column, word, base, scale: used[word] });
    used[word] *= range;
  };
  columns.forEach(({ type, nullable, domain: given }, column) => {
    const domain = type.kind === "boolean" ? { min: 0, max: 1, hasNull: nullable } : given;
    const nulls = Number(domain?.hasNull ?? nullable);
    if (domain && domain.max - domain.min < WORD_LIMIT - 2 && domain.min > -(2 ** 53) + 1) {
      return pack("bounded", column, domain.min - nulls, domain.max - domain.min + 1 + nulls);
    }
    const kind = unboundedKind(type);
    parts.push({ kind, column, word: used.length });
    used.push(...(kind === "long" || kind === "double" ? [Infinity, Infinity] : [Infinity]));
    if (nulls === 1 && (kind === "int" || kind === "long")) pack("presence", column, 0, 2);
  });
  const limit = used.length === 1 && used[0] <= WORD_LIMIT ? used[0] : undefined;
  return { parts, width: used.length, limit };
}

function unboundedKind(type: DataType): "int" | "long" | "double" | "string" | "value" {
  switch (type.kind) {
    case "null":
    case "byte":
    case "short":
    case "integer":
    case "date":
      return "int";
    case "long":
    case "timestamp":
    case "timestamp_ntz":
      return "long";
    case "decimal":
      return type.precision <= 18 ? "long" : "value";
    case "float":
    case "double":
      return "double";
    case "string":
      return "string";
    default:
      return "value";
  }
}
