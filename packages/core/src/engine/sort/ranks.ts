// Strings and nested values do not fit in words, so a sort first replaces them by their ranks.
import { TICK, type Job } from "../../base";
import {
  allocate,
  compareValues,
  entryReader,
  rowRange,
  rowsWhere,
  valuesOf,
  type DataType,
  type StringVector,
  type Utf8Dictionary,
  type Value,
  type Vector,
} from "../../data";
import { radixSort, type WordKeys } from "./radix-sort";

/** Numbers from 0 that order as what they stand for does. `count` is above them all. */
export interface Ranks {
  readonly ranks: Int32Array;
  readonly count: number;
}

/** A rank for each entry of a distinct dictionary that `vector` uses. */
export function* rankEntries({ codes, dictionary }: StringVector): Job<Ranks> {
  const ranks = allocate(Int32Array, Math.max(1, dictionary.size));
  const used = codes.length < dictionary.size ? usedCodes(codes, dictionary.size) : undefined;
  const entries = used ?? rowRange(0, dictionary.size);
  const order =
    dictionary.kind === "utf8"
      ? yield* radixSort(new Utf8Keys(dictionary, entries), entries.length)
      : yield* mergeSort(Array.from(entries, entryReader(dictionary)));
  for (let rank = 0; rank < order.length; rank++) ranks[entries[order[rank]]] = rank;
  return { ranks, count: order.length };
}

/** A rank for each row, by comparing values: the slow, general way. */
export function* rankRows(vector: Vector, type: DataType): Job<Ranks> {
  const values = valuesOf(vector, type);
  const order = yield* mergeSort(values);
  const ranks = allocate(Int32Array, values.length);
  let rank = 0;
  for (let i = 1; i < order.length; i++) {
    if (compareValues(values[order[i - 1]], values[order[i]]) !== 0) rank++;
    ranks[order[i]] = rank;
  }
  return { ranks, count: rank + 1 };
}

function usedCodes(codes: Int32Array, size: number): Int32Array {
  const used = new Uint8Array(size);
  for (let row = 0; row < codes.length; row++) used[codes[row]] = 1;
  return rowsWhere(used);
}

/** The positions of `values` in ascending order. Unlike `Array.sort`, it can pause. */
function* mergeSort(values: readonly Value[]): Job<Int32Array> {
  const { length } = values;
  let [from, into]: Int32Array[] = [rowRange(0, length), new Int32Array(length)];
  for (let run = 1; run < length; run *= 2, [from, into] = [into, from]) {
    for (let at = 0; at < length;) {
      const [middle, end] = [Math.min(length, at + run), Math.min(length, at + 2 * run)];
      for (let a = at, b = middle; at < end; at++) {
        const first =
          b === end || (a < middle && compareValues(values[from[a]], values[from[b]]) <= 0);
        into[at] = first ? from[a++] : from[b++];
        if (at % 8192 === 8191) yield TICK;
      }
    }
  }
  return from;
}

/** Four bytes a word. UTF-8 has no byte 255, so each is raised by one, and 0 marks the end. */
class Utf8Keys implements WordKeys {
  constructor(
    private readonly dictionary: Utf8Dictionary,
    private readonly entries: Int32Array,
  ) {}

  load(word: number, order: Int32Array, into: Int32Array, start: number, end: number): boolean {
    let any = false;
    for (let i = start; i < end; i++) {
      into[i] = this.wordOf(order[i], word);
      any ||= into[i] !== ENDED;
    }
    return any;
  }

  follows(a: number, b: number, word: number): boolean {
    for (; ; word++) {
      const x = this.wordOf(a, word);
      const y = this.wordOf(b, word);
      if (x !== y || x === ENDED) return x > y;
    }
  }

  private wordOf(key: number, word: number): number {
    const { bytes, offsets } = this.dictionary;
    const at = offsets[this.entries[key]] + 4 * word;
    const end = offsets[this.entries[key] + 1];
    let packed = 0;
    for (let i = at; i < at + 4; i++) packed = (packed << 8) | (i < end ? bytes[i] + 1 : 0);
    return packed ^ ENDED;
  }
}

const ENDED = 1 << 31;
