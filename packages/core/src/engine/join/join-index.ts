import { TICK, type Job } from "../../base";
import {
  findBuckets,
  integersOf,
  jointValidity,
  KeyEncoder,
  KeyNumbering,
  lookupOf,
  onlyRows,
  layOutKeys,
  rowsWhere,
  Scratch,
  splitBatch,
  takeArray,
  takeBatch,
  vectorBytes,
  type Batch,
  type Buckets,
  type DataType,
  type KeyColumn,
  type KeyLookup,
  type Table,
  type Vector,
} from "../../data";
import type { MemoryAccount } from "../../plan";
import { chooseCoding, codedColumn, coder, type KeyCoding } from "./key-coding";
import type { RangeIndex } from "./range-index";

/** The rows of a join's built side by key. With no keys, all its rows are in one bucket. */
export interface JoinIndex extends Pick<KeyLookup, "index"> {
  readonly codings: readonly KeyCoding[];
  readonly rows: Buckets | RangeIndex | OnlyRows;
}

/** Where no bucket has two rows that count: for each, its row plus one, or 0. */
export interface OnlyRows {
  readonly only: Int32Array;
}

export interface IndexKey {
  /** Its position in the table. */
  readonly column: number;
  readonly type: DataType;
  readonly nullSafe: boolean;
  /** What is known of the other side's key. */
  readonly probing: KeyColumn;
}

/**
 * A row with a null that matches nothing is left out, so that a probing null finds nothing. Unless
 * it `makesPairs`, the join needs only one row of each key.
 */
export function* buildIndex(
  table: Table,
  keys: readonly IndexKey[],
  makesPairs: boolean,
  batchRows: number,
  memory: MemoryAccount,
): Job<JoinIndex> {
  const codings: KeyCoding[] = [];
  const columns: Vector[] = [];
  for (const { column, type, probing } of keys) {
    const known = { type, nullable: true, domain: table.domains[column] };
    const { coding, coded } = yield* chooseCoding(table.columns[column], known, probing, batchRows);
    if (coding.kind === "values")
      memory.add(vectorBytes(coding.values) + 24 * coding.values.length);
    codings.push(coding);
    columns.push(coded);
  }
  const strict = keys.filter(({ nullSafe }) => !nullSafe);
  const present = jointValidity(strict.map(({ column }) => table.columns[column]));
  const matchable = present && rowsWhere(present);
  const all = { length: table.length, columns };
  const indexed = matchable ? takeBatch(all, matchable) : all;

  const { width, limit, encode } = wordsFor(codings);
  const builder = new KeyNumbering(indexed.length, width, limit);
  let counted = 0;
  for (const batch of splitBatch(indexed, batchRows)) {
    builder.add(encode(batch), batch.length);
    memory.add(builder.bytes - counted);
    counted = builder.bytes;
    yield TICK;
  }
  const numbered = builder.finish();
  const only = onlyRows(numbered, matchable, !makesPairs);
  if (only) return { codings, index: numbered.index, rows: { only } };
  const { index, offsets, rows } = lookupOf(numbered);
  return { codings, index, rows: { offsets, rows: matchable ? takeArray(matchable, rows) : rows } };
}

/** About how many rows a key has, and at least 1. */
export function rowsPerKey({ rows: buckets }: JoinIndex): number {
  if ("only" in buckets) return 1;
  const { offsets, rows } = buckets;
  let keys = 0;
  for (let b = 1; b < offsets.length; b++) if (offsets[b] > offsets[b - 1]) keys++;
  return keys === 0 ? 1 : Math.round(rows.length / keys);
}

/** Gives the bucket of `index` for each row of a batch of keys, or −1, valid until the next call. */
export function bucketFinder(index: JoinIndex): (keys: Batch) => Int32Array {
  const coders = index.codings.map((coding) => coder(coding, new Scratch()));
  const [{ encode }, scratch] = [wordsFor(index.codings), new Scratch()];
  return ({ length, columns }) => {
    const words = encode({ length, columns: columns.map((key, i) => coders[i](key)) });
    return findBuckets(index, words, length, scratch);
  };
}

function wordsFor(codings: readonly KeyCoding[]): {
  width: number;
  limit?: number;
  encode: (coded: Batch) => Int32Array;
} {
  if (codings.length === 0) return { width: 1, limit: 1, encode: (b) => new Int32Array(b.length) };
  const columns = codings.map(codedColumn);
  const layout = layOutKeys(columns);
  if (codings.length === 1 && codings[0].kind !== "plain")
    return { ...layout, encode: ({ columns: [codes] }) => integersOf(codes) as Int32Array };
  const encoder = new KeyEncoder(columns, layout, () => {
    throw new TypeError("Every coded key fits in words.");
  });
  return { ...layout, encode: (coded) => encoder.encode(coded.columns) };
}
