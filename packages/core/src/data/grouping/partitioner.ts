import type { DataType } from "../types/data-type";
import { hashValue, mixWord } from "../values/hash";
import { withCapacity } from "../vector/allocate";
import { valueReader } from "../vector/read";
import { scatterBatch } from "../vector/scatter";
import { splitBatch } from "../vector/slice";
import type { Batch, Vector } from "../vector/vector";
import { bucketPlaces } from "./bucket";
import { hashWords } from "./hash-index";
import { KeyEncoder } from "./key-encoder";
import { layOutKeys, type KeyColumn, type KeyLayout } from "./key-layout";

/** Rows arranged by partition, and in their first order within each. */
export interface Partitioned {
  readonly batch: Batch;
  /** Partition `p` is the rows from `offsets[p]` up to `offsets[p + 1]`. */
  readonly offsets: Int32Array;
}

/** Rows whose words stay in the cache between the columns that write them. */
const ENCODED_ROWS = 4096;

/** Sends equal keys to the same one of `2 ** bits` partitions, on every thread. */
export class Partitioner {
  private readonly encoder: KeyEncoder;
  private readonly layout: KeyLayout;
  /** Used again for each batch: fresh memory costs a page fault for every thousand rows. */
  private scratch = new Int32Array(0);

  constructor(
    private readonly columns: readonly KeyColumn[],
    private readonly bits: number,
  ) {
    this.layout = layOutKeys(columns);
    this.encoder = new KeyEncoder(columns, this.layout, hashEach);
  }

  /** The keys are the first columns of `batch`. */
  partition(batch: Batch): Partitioned {
    const { columns, layout, bits } = this;
    if (columns.length === 0 || bits === 0) {
      return { batch, offsets: new Int32Array(2 ** bits + 1).fill(batch.length, 1) };
    }
    this.scratch = withCapacity(this.scratch, batch.length);
    const ids = this.scratch.subarray(0, batch.length);
    let at = 0;
    for (const run of splitBatch(batch, ENCODED_ROWS)) {
      const keys = run.columns.slice(0, columns.length);
      const target = ids.subarray(at, (at += run.length));
      if (layout.limit === undefined) byHash(this.encoder.encode(keys), layout.width, bits, target);
      else byLowBits(...this.encoder.encodeOneWord(keys), bits, target);
    }
    const { offsets, places } = bucketPlaces(ids, 2 ** bits, ids);
    return { batch: scatterBatch(batch, places), offsets };
  }
}

function byHash(words: Int32Array, width: number, bits: number, ids: Int32Array): void {
  for (let row = 0; row < ids.length; row++) {
    // Mixed once more, or a partition's keys would crowd one corner of its hash table.
    ids[row] = mixWord(hashWords(words, row * width, width), 0x51ed270b) >>> (32 - bits);
  }
}

/**
 * Within a partition, `word >> bits` then tells the keys apart, so it can index a small table.
 * The high bits turn the low ones, which spreads keys that are all multiples of something.
 */
function byLowBits(words: Int32Array, base: number, bits: number, ids: Int32Array): void {
  const mask = (1 << bits) - 1;
  for (let row = 0; row < ids.length; row++) {
    const word = (words[row] - base) | 0;
    ids[row] = (word + (Math.imul(word >> bits, 0x9e3779b1) >> 20)) & mask;
  }
}

function hashEach(vector: Vector, type: DataType): Int32Array {
  const read = valueReader(vector, type);
  const hashes = new Int32Array(vector.length);
  for (let row = 0; row < hashes.length; row++) hashes[row] = hashValue(read(row));
  return hashes;
}
