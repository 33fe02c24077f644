// Strings and nested values do not fit in words. A join numbers those of its built side, and then
// looks up those of the other side, whose strings come in dictionaries of their own.
import { TICK, type Job } from "../../base";
import {
  compareValues,
  findBuckets,
  Grouper,
  hashValue,
  KeyNumbering,
  lookupOf,
  postable,
  sharedBuffer,
  splitBatch,
  valueReader,
  withCapacity,
  type DataType,
  type Domain,
  type KeyLookup,
  type StringVector,
  type Value,
  type Vector,
} from "../../data";

/** Value `i` of `values` has the code `i + 1`; any other has the code after the last. */
export interface ValueCodes {
  readonly kind: "values";
  readonly type: DataType;
  readonly values: Vector;
  readonly byHash: KeyLookup;
  /**
   * When all the probing strings have one dictionary: the code of each entry, or 0 until some thread
   * has found it. Threads that race write the same number.
   */
  readonly known?: Int32Array;
}

/** Numbers the values of `vector`, and gives the code of each of its rows. */
export function* numberValues(
  vector: Vector,
  type: DataType,
  probing: Domain | undefined,
  batchRows: number,
): Job<{ coding: ValueCodes; codes: Int32Array }> {
  const grouper = new Grouper([{ type, nullable: true }]);
  const codes = new Int32Array(vector.length);
  let at = 0;
  for (const batch of splitBatch({ length: vector.length, columns: [vector] }, batchRows)) {
    for (const id of grouper.assign(batch.columns, batch.length)) codes[at++] = id + 1;
    yield TICK;
  }
  const distinct = { length: grouper.size, columns: grouper.keys() };
  const builder = new KeyNumbering(distinct.length, 1);
  for (const { length, columns } of splitBatch(distinct, batchRows)) {
    const read = valueReader(columns[0], type);
    builder.add(
      Int32Array.from({ length }, (_, i) => hashValue(read(i))),
      length,
    );
    yield TICK;
  }
  const known = type.kind === "string" && probing ? sharedInts(probing.max + 1) : undefined;
  const [values] = postable(distinct).columns;
  return {
    coding: { kind: "values", type, values, byHash: lookupOf(builder.finish()), known },
    codes,
  };
}

function sharedInts(length: number): Int32Array {
  return new Int32Array(sharedBuffer(4 * length), 0, length);
}

/** Finds the codes of probing values, on one thread. */
export class ValueFinder {
  private readonly read: (row: number) => Value;
  private readonly hash = new Int32Array(1);
  private memo = { dictionary: -1, codes: new Int32Array(0) };

  constructor(private readonly coding: ValueCodes) {
    this.read = valueReader(coding.values, coding.type);
  }

  codesOf(vector: Vector): Int32Array {
    const codes = new Int32Array(vector.length);
    const read = valueReader(vector, this.coding.type);
    if (vector.kind !== "string") return codes.map((_, row) => this.find(read(row)));
    const { codes: entries, validity } = vector;
    const memo = this.memoFor(vector);
    const ofNull = this.find(null);
    for (let row = 0; row < codes.length; row++) {
      const absent = validity !== null && validity[row] === 0;
      codes[row] = absent ? ofNull : (memo[entries[row]] ||= this.find(read(row)));
    }
    return codes;
  }

  private memoFor({ dictionary: { id, size } }: StringVector): Int32Array {
    if (this.coding.known) return this.coding.known;
    if (this.memo.dictionary !== id) this.memo = { dictionary: id, codes: new Int32Array(0) };
    return (this.memo.codes = withCapacity(this.memo.codes, size));
  }

  private find(value: Value): number {
    const { byHash, values } = this.coding;
    this.hash[0] = hashValue(value);
    const bucket = findBuckets(byHash, this.hash, 1)[0];
    if (bucket >= 0) {
      for (let at = byHash.offsets[bucket]; at < byHash.offsets[bucket + 1]; at++) {
        if (compareValues(this.read(byHash.rows[at]), value) === 0) return byHash.rows[at] + 1;
      }
    }
    return values.length + 1;
  }
}
