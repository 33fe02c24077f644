import { TICK, type Job } from "../../base";
import {
  findBuckets,
  jointValidity,
  KeyEncoder,
  KeyLookupBuilder,
  layOutKeys,
  rowsWhere,
  splitBatch,
  takeArray,
  takeBatch,
  vectorBytes,
  type Batch,
  type DataType,
  type KeyColumn,
  type KeyLookup,
  type Table,
  type Vector,
} from "../../data";
import type { MemoryAccount } from "../../plan";
import { chooseCoding, codedColumn, coder, type KeyCoding } from "./key-coding";

/** The rows of a join's built side by key. With no keys, all its rows are in one bucket. */
export interface JoinIndex extends KeyLookup {
  readonly codings: readonly KeyCoding[];
}

export interface IndexKey {
  /** Its position in the table. */
  readonly column: number;
  readonly type: DataType;
  readonly nullSafe: boolean;
  /** What is known of the other side's key. */
  readonly probing: KeyColumn;
}

/** A row with a null that matches nothing is left out, so that a probing null finds nothing. */
export function* buildIndex(
  table: Table,
  keys: readonly IndexKey[],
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
  const builder = new KeyLookupBuilder(indexed.length, width, limit);
  let counted = 0;
  for (const batch of splitBatch(indexed, batchRows)) {
    builder.add(encode(batch), batch.length);
    memory.add(builder.bytes - counted);
    counted = builder.bytes;
    yield TICK;
  }
  const lookup = builder.finish();
  return { ...lookup, rows: matchable ? takeArray(matchable, lookup.rows) : lookup.rows, codings };
}

/** Gives the bucket of `index` for each row of a batch of keys, or −1, valid until the next call. */
export function bucketFinder(index: JoinIndex): (keys: Batch) => Int32Array {
  const coders = index.codings.map(coder);
  const { encode } = wordsFor(index.codings);
  return ({ length, columns }) => {
    const words = encode({ length, columns: columns.map((key, i) => coders[i](key)) });
    return findBuckets(index, words, length);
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
  const encoder = new KeyEncoder(columns, layout, () => {
    throw new TypeError("Every coded key fits in words.");
  });
  return { ...layout, encode: (coded) => encoder.encode(coded.columns) };
}
