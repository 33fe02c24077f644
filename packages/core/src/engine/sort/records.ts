// A record is the bits of a row's keys packed into words. Records order as their signed words do,
// whatever the types, directions and nulls of the keys.
import type { Job } from "../../base";
import {
  arrayLoop,
  doubleWords,
  integersOf,
  longWords,
  Scratch,
  sliceVector,
  writeWords,
  type NumberVector,
  type Vector,
} from "../../data";
import { bitsOf, type OrderKey } from "./order-key";
import { radixSort, type WordKeys } from "./radix-sort";

const SIGN = 1 << 31;

const scratch = new Scratch();

/** The words in a record. */
export function recordWidth(keys: readonly OrderKey[]): number {
  return Math.max(1, Math.ceil(bitsOf(keys) / 32));
}

/** Fills `records` for the rows of the keys' vectors from `start` on. */
export function writeRecords(keys: readonly OrderKey[], start: number, records: Int32Array): void {
  const width = recordWidth(keys);
  const length = records.length / width;
  records.fill(SIGN);
  const pairs = scratch.array(Int32Array, 2 * length);
  let offset = 0;
  const append = (half: number, bits: number, invert: boolean, present: Uint8Array | null) => {
    if (bits > 0) addField(pairs, half, bits, invert, present, records, width, offset);
    offset += bits;
  };
  for (const key of keys) {
    const vector = sliceVector(key.vector, start, start + length);
    const { validity } = vector;
    if (validity !== null) {
      for (let i = 0; i < length; i++) pairs[2 * i] = validity[i];
      append(0, 1, !key.nullsFirst, null);
    }
    writeUnsigned(key, vector, pairs);
    append(1, Math.max(0, key.bits - 32), !key.ascending, validity);
    append(0, Math.min(32, key.bits), !key.ascending, validity);
  }
}

/** Writes the low and then the high word of each row's unsigned integer. */
function writeUnsigned(key: OrderKey, vector: Vector, pairs: Int32Array): void {
  switch (key.kind) {
    case "bounded":
      return writeDistances(integersOf(vector), key.base, key.bits > 32, pairs);
    case "ranked":
      return writeRanks(integersOf(vector) as Int32Array, key.ranks, pairs);
    case "long":
      writeWords([longWords(vector as NumberVector, 0)], pairs, 2, vector.length);
      for (let i = 1; i < pairs.length; i += 2) pairs[i] ^= SIGN;
      return;
    case "double":
      writeWords([doubleWords(vector as NumberVector, 0)], pairs, 2, vector.length);
      return orderDoubles(pairs);
  }
}

function writeDistances(
  values: NumberVector["values"],
  base: number,
  high: boolean,
  pairs: Int32Array,
): void {
  for (let i = 0; i < values.length; i++) {
    pairs[2 * i] = values[i] - base;
    if (high) pairs[2 * i + 1] = (values[i] - base) / 2 ** 32;
  }
}

function writeRanks(codes: Int32Array, ranks: Int32Array, pairs: Int32Array): void {
  for (let i = 0; i < codes.length; i++) pairs[2 * i] = ranks[codes[i]];
}

/** Negative doubles order by their inverted bits, and below all the others. */
function orderDoubles(pairs: Int32Array): void {
  for (let i = 0; i < pairs.length; i += 2) {
    const negative = pairs[i + 1] >> 31;
    pairs[i] ^= negative;
    pairs[i + 1] ^= negative | SIGN;
  }
}

/** Puts `bits` bits of one half of each pair at bit `offset` of its record, or zeros for a null. */
function addField(
  pairs: Int32Array,
  half: number,
  bits: number,
  invert: boolean,
  present: Uint8Array | null,
  records: Int32Array,
  width: number,
  offset: number,
): void {
  const [flip, taken, count] = [invert ? -1 : 0, offset & 31, records.length / width];
  const [source, target] = [pairs.subarray(half), records.subarray(offset >> 5)];
  if (present !== null) blankNulls(count, source, present, flip);
  mergeField(count, target, source, width, flip, 32 - bits, taken);
  if (taken + bits > 32)
    spillField(count, target.subarray(1), source, width, flip, 64 - bits - taken);
}

/** A null's field becomes zeros once it is flipped. */
const blankNulls = arrayLoop(
  "pairs, present, flip",
  "if (present[i] === 0) pairs[2 * i] = flip;",
  (i, pairs: Int32Array, present: Uint8Array, flip: number) => {
    if (present[i] === 0) pairs[2 * i] = flip;
  },
);

const mergeField = arrayLoop(
  "records, pairs, width, flip, up, down",
  "records[Math.imul(i, width)] ^= ((pairs[(2 * i) | 0] ^ flip) << up) >>> down;",
  (
    i,
    records: Int32Array,
    pairs: Int32Array,
    width: number,
    flip: number,
    up: number,
    down: number,
  ) => {
    records[i * width] ^= ((pairs[2 * i] ^ flip) << up) >>> down;
  },
);

const spillField = arrayLoop(
  "records, pairs, width, flip, up",
  "records[Math.imul(i, width)] ^= (pairs[(2 * i) | 0] ^ flip) << up;",
  (i, records: Int32Array, pairs: Int32Array, width: number, flip: number, up: number) => {
    records[i * width] ^= (pairs[2 * i] ^ flip) << up;
  },
);

export class RecordKeys implements WordKeys {
  constructor(
    private readonly records: Int32Array,
    private readonly width: number,
  ) {}

  load(word: number, order: Int32Array, into: Int32Array, start: number, end: number): boolean {
    const { records, width } = this;
    if (word === width) return false;
    for (let i = start; i < end; i++) into[i] = records[order[i] * width + word];
    return true;
  }

  follows(a: number, b: number, word: number): boolean {
    const { records, width } = this;
    for (; word < width; word++) {
      const x = records[a * width + word];
      const y = records[b * width + word];
      if (x !== y) return x > y;
    }
    return false;
  }
}

/** The positions of `length` rows in the order of their `keys`, for rows that fit the cache. */
export function sortedOrder(keys: readonly OrderKey[], length: number): Job<Int32Array> {
  const width = recordWidth(keys);
  const records = new Int32Array(length * width);
  writeRecords(keys, 0, records);
  return radixSort(new RecordKeys(records, width), length);
}
