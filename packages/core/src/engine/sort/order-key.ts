import type { Job } from "../../base";
import { isFloating, numberVector, type DataType, type Table, type Vector } from "../../data";
import type { Direction } from "../../functions";
import { rankEntries, rankRows } from "./ranks";

/** A sort key as a position among the columns of a batch. */
export interface SortColumn extends Direction {
  readonly column: number;
  readonly type: DataType;
}

/** A column, and how its values become unsigned integers of `bits` bits in the same order. */
export type OrderKey = Direction & { readonly vector: Vector; readonly bits: number } & (
    | { readonly kind: "bounded"; readonly base: number }
    | { readonly kind: "ranked"; readonly ranks: Int32Array }
    | { readonly kind: "long" | "double" }
  );

/** Picks the fewest bits that the data allows for each key. */
export function* orderKeys(table: Table, columns: readonly SortColumn[]): Job<OrderKey[]> {
  const keys: OrderKey[] = [];
  for (const { column, type, ascending, nullsFirst } of columns) {
    const [vector, domain] = [table.columns[column], table.domains[column]];
    const key = { ascending, nullsFirst, vector };
    if (vector.kind === "string") {
      const { ranks, count } = yield* rankEntries(vector);
      keys.push({ ...key, kind: "ranked", ranks, bits: bitsFor(count - 1) });
    } else if (vector.kind !== "number" && vector.kind !== "wide") {
      const { ranks, count } = yield* rankRows(vector, type);
      const ranked = numberVector(ranks, vector.validity);
      keys.push({ ...key, vector: ranked, kind: "bounded", base: 0, bits: bitsFor(count - 1) });
    } else if (domain && Number.isSafeInteger(domain.max - domain.min)) {
      const bits = bitsFor(domain.max - domain.min);
      keys.push({ ...key, kind: "bounded", base: domain.min, bits });
    } else keys.push({ ...key, kind: isFloating(type) ? "double" : "long", bits: 64 });
  }
  return keys;
}

/** The bits of `keys` together, with one more for each that has nulls. */
export function bitsOf(keys: readonly OrderKey[]): number {
  return keys.reduce((sum, { bits, vector }) => sum + bits + Number(vector.validity !== null), 0);
}

function bitsFor(greatest: number): number {
  return greatest > 0 ? greatest.toString(2).length : 0;
}
