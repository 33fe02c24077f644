import type { DataType } from "../types/data-type";
import { hashValue, mixWord } from "../values/hash";
import { valueReader } from "../vector/read";
import { takeBatch } from "../vector/take";
import type { Batch, Vector } from "../vector/vector";
import { bucketRows } from "./bucket";
import { hashWords } from "./hash-index";
import { KeyEncoder } from "./key-encoder";
import { layOutKeys, type KeyColumn } from "./key-layout";

/** Rows arranged by partition, and in their first order within each. */
export interface Partitioned {
  readonly batch: Batch;
  /** Partition `p` is the rows from `offsets[p]` up to `offsets[p + 1]`. */
  readonly offsets: Int32Array;
}

/** Sends equal keys to the same one of `2 ** bits` partitions, on every thread. */
export class Partitioner {
  private readonly encoder: KeyEncoder;
  private readonly width: number;

  constructor(
    private readonly columns: readonly KeyColumn[],
    private readonly bits: number,
  ) {
    const layout = layOutKeys(columns);
    this.width = layout.width;
    this.encoder = new KeyEncoder(columns, layout, hashEach);
  }

  /** The keys are the first columns of `batch`. */
  partition(batch: Batch): Partitioned {
    const { columns, width, bits } = this;
    const ids = new Int32Array(batch.length);
    if (columns.length > 0 && bits > 0) {
      const words = this.encoder.encode(batch.columns.slice(0, columns.length));
      for (let row = 0; row < ids.length; row++) {
        // Mixed once more, or a partition's keys would crowd one corner of its hash table.
        ids[row] = mixWord(hashWords(words, row * width, width), 0x51ed270b) >>> (32 - bits);
      }
    }
    const { offsets, rows } = bucketRows(ids, 2 ** bits);
    return { batch: columns.length > 0 ? takeBatch(batch, rows) : batch, offsets };
  }
}

function hashEach(vector: Vector, type: DataType): Int32Array {
  const read = valueReader(vector, type);
  const hashes = new Int32Array(vector.length);
  for (let row = 0; row < hashes.length; row++) hashes[row] = hashValue(read(row));
  return hashes;
}
