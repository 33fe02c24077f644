import type { DataType } from "../types/data-type";
import type { Domain } from "../vector/table";

/** What is known of a key column before it is read. */
export interface KeyColumn {
  readonly type: DataType;
  readonly nullable: boolean;
  /** Holds for every vector that the column will come in. */
  readonly domain?: Domain;
  /** The id of the dictionary whose codes the domain bounds. */
  readonly dictionary?: number;
}

/** How one column, or its nulls, gets into the words of a key. */
export type KeyPart =
  PackedPart | (Position & { readonly kind: "int" | "long" | "double" | "string" | "value" });

interface Position {
  readonly column: number;
  readonly word: number;
}

/** Adds `digit * scale` to its word. The digit is `value - base`, or 0 for a null, and below `range`. */
export interface PackedPart extends Position {
  readonly kind: "bounded" | "presence";
  readonly base: number;
  readonly scale: number;
  readonly range: number;
  readonly hasNull: boolean;
}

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
  const pack = (kind: PackedPart["kind"], column: number, { min, max, hasNull }: Domain): void => {
    const base = min - Number(hasNull);
    const range = max - base + 1;
    let word = used.findIndex((product) => product * range <= WORD_LIMIT);
    if (word < 0) word = used.push(1) - 1;
    parts.push({ kind, column, word, base, scale: used[word], range, hasNull });
    used[word] *= range;
  };
  columns.forEach(({ type, nullable, domain: given }, column) => {
    const domain = type.kind === "boolean" ? { min: 0, max: 1, hasNull: nullable } : given;
    if (domain && domain.max - domain.min < WORD_LIMIT - 2 && domain.min > -(2 ** 53) + 1) {
      return pack("bounded", column, domain);
    }
    const kind = unboundedKind(type);
    parts.push({ kind, column, word: used.length });
    used.push(...(kind === "long" || kind === "double" ? [Infinity, Infinity] : [Infinity]));
    if ((domain?.hasNull ?? nullable) && (kind === "int" || kind === "long")) {
      pack("presence", column, { min: 0, max: 1, hasNull: false });
    }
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
    case "year_month_interval":
      return "int";
    case "long":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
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
