import { arrayLoop } from "../codegen/array-loop";
import type { DataType } from "../types/data-type";
import { hashValue } from "../values/hash";
import { withCapacity } from "../vector/allocate";
import { hashEntry } from "../vector/dictionary";
import { valueReader } from "../vector/read";
import { scatterBatch } from "../vector/scatter";
import { splitBatch } from "../vector/slice";
import type { Batch, Vector } from "../vector/vector";
import { bucketPlaces } from "./bucket";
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
  ids.fill(0);
  for (let k = 0; k < width; k++)
    mixIn(ids.length, ids, words.subarray(k), width, k === width - 1 ? 32 - bits : 0);
}

// Not the hash of the tables, or a partition's keys would crowd one corner of its own.
const mixIn = arrayLoop(
  "ids, words, width, shift",
  `const mixed = Math.imul(ids[i] ^ words[Math.imul(i, width)], 0x51ed270b);
   ids[i] = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d) >>> shift;`,
  (i, ids: Int32Array, words: Int32Array, width: number, shift: number) => {
    const mixed = Math.imul(ids[i] ^ words[i * width], 0x51ed270b);
    ids[i] = Math.imul(mixed ^ (mixed >>> 16), 0x7feb352d) >>> shift;
  },
);

/**
 * Within a partition, `word >> bits` then tells the keys apart, so it can index a small table.
 * The high bits turn the low ones, which spreads keys that are all multiples of something.
 */
function byLowBits(words: Int32Array, base: number, bits: number, ids: Int32Array): void {
  turnLowBits(ids.length, ids, words, base, bits, (1 << bits) - 1);
}

const turnLowBits = arrayLoop(
  "ids, words, base, bits, mask",
  `const word = (words[i] - base) | 0;
   ids[i] = (word + (Math.imul(word >> bits, 0x9e3779b1) >> 20)) & mask;`,
  (i, ids: Int32Array, words: Int32Array, base: number, bits: number, mask: number) => {
    const word = (words[i] - base) | 0;
    ids[i] = (word + (Math.imul(word >> bits, 0x9e3779b1) >> 20)) & mask;
  },
);

function hashEach(vector: Vector, type: DataType): Int32Array {
  const hashes = new Int32Array(vector.length);
  if (vector.kind === "string") {
    const { codes, dictionary, validity } = vector;
    for (let row = 0; row < hashes.length; row++) {
      if (validity === null || validity[row] === 1) hashes[row] = hashEntry(dictionary, codes[row]);
    }
  } else {
    const read = valueReader(vector, type);
    for (let row = 0; row < hashes.length; row++) hashes[row] = hashValue(read(row));
  }
  return hashes;
}
