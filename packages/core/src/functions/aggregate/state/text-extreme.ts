import {
  allocate,
  bucketRows,
  compareEntries,
  fetchAhead,
  Recoder,
  rowRange,
  StringType,
  stringVector,
  takeArray,
  withZeros,
  type Dictionary,
  type StringVector,
  type Vector,
} from "../../../data";
import type { Accumulator, BoundAggregate } from "../../accumulator";
import type { Binding } from "../../definition";

/** The best strings are copied out once they keep this many dictionaries alive. */
const MOST_DICTIONARIES = 8;

/** The greatest string of each slot if `sign` is 1, and the least if it is −1. */
export function textExtremeAggregate(binding: Binding, sign: 1 | -1): BoundAggregate {
  return {
    ...binding,
    stateType: StringType,
    stateKind: "flat",
    orderFree: true,
    start: () => new TextExtreme(sign),
    importStates: (states) => new TextExtreme(sign).load(states as StringVector),
  };
}

/** A state is an entry of one of the input's dictionaries, so no string is decoded or copied. */
class TextExtreme implements Accumulator {
  private count = 0;
  /** For each slot, its place in `dictionaries` plus one, or 0 if it has no string yet. */
  private sources = new Int32Array(0);
  private codes = new Int32Array(0);
  private dictionaries: Dictionary[] = [];
  private rowsSinceCopy = 0;

  constructor(private readonly sign: 1 | -1) {}

  get bytes(): number {
    return this.count * 40;
  }

  grow(count: number): void {
    this.count = Math.max(this.count, count);
    this.sources = withZeros(this.sources, count);
    this.codes = withZeros(this.codes, count);
  }

  update(slots: Int32Array, [strings]: readonly Vector[]): void {
    const { codes, dictionary, validity } = strings as StringVector;
    const source = this.sourceFor(dictionary);
    for (let i = 0; i < slots.length; i++) {
      fetchAhead(strings as StringVector, i);
      if (validity === null || validity[i] === 1) this.offer(slots[i], source, codes[i]);
    }
    this.release(slots.length);
  }

  merge(into: Int32Array, other: Accumulator, from: Int32Array): void {
    const { sources, codes, dictionaries } = other as TextExtreme;
    const ours = [0, ...dictionaries.map((dictionary) => this.sourceFor(dictionary))];
    for (let i = 0; i < into.length; i++) {
      if (sources[from[i]] !== 0) this.offer(into[i], ours[sources[from[i]]], codes[from[i]]);
    }
    this.release(into.length);
  }

  exportStates(slots: Int32Array): StringVector {
    const { dictionaries } = this;
    const [sources, codes] = [takeArray(this.sources, slots), takeArray(this.codes, slots)];
    const validity = sources.includes(0) ? allocate(Uint8Array, slots.length) : null;
    if (validity !== null) for (let i = 0; i < slots.length; i++) validity[i] = +(sources[i] !== 0);
    if (dictionaries.length === 1 && dictionaries[0].distinct)
      return stringVector(codes, dictionaries[0], validity);
    const recoder = new Recoder(false);
    const { offsets, rows } = bucketRows(sources, dictionaries.length + 1);
    dictionaries.forEach((dictionary, i) => {
      const some = rows.subarray(offsets[i + 1], offsets[i + 2]);
      const recoded = recoder.join([stringVector(takeArray(codes, some), dictionary)], null).codes;
      for (let k = 0; k < some.length; k++) codes[some[k]] = recoded[k];
    });
    return stringVector(codes, recoder.dictionary(), validity);
  }

  finish(slots: Int32Array): Vector {
    return this.exportStates(slots);
  }

  load({ length, codes, dictionary, validity }: StringVector): this {
    [this.count, this.dictionaries, this.codes] = [length, [dictionary], codes.slice()];
    this.sources = validity ? new Int32Array(validity) : new Int32Array(length).fill(1);
    return this;
  }

  private offer(slot: number, source: number, code: number): void {
    const { sources, codes, dictionaries } = this;
    const held = sources[slot];
    if (held !== 0) {
      if (held === source && codes[slot] === code) return;
      const order = compareEntries(
        dictionaries[source - 1],
        code,
        dictionaries[held - 1],
        codes[slot],
      );
      if (order * this.sign <= 0) return;
    }
    sources[slot] = source;
    codes[slot] = code;
  }

  private sourceFor(dictionary: Dictionary): number {
    const { dictionaries } = this;
    const at = dictionaries.findLastIndex(({ id }) => id === dictionary.id);
    if (at < 0) return dictionaries.push(dictionary);
    if (dictionary.size > dictionaries[at].size) dictionaries[at] = dictionary;
    return at + 1;
  }

  /** Lets go of a file's earlier dictionaries, seldom enough to cost little for each row. */
  private release(rows: number): void {
    this.rowsSinceCopy += rows;
    if (this.dictionaries.length <= MOST_DICTIONARIES || this.rowsSinceCopy < this.count) return;
    this.load(this.exportStates(rowRange(0, this.count)));
    this.rowsSinceCopy = 0;
  }
}
