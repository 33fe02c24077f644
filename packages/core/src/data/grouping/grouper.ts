import { firstSlotOnly } from "../codegen/slot-loop";
import { containsType, isFloating, type DataType } from "../types/data-type";
import type { Value } from "../values/value";
import { ValueIndex } from "../values/value-index";
import { vectorOf } from "../vector/builder";
import { vectorBytes } from "../vector/byte-size";
import { concatVectors } from "../vector/concat";
import { valueReader, valuesOf } from "../vector/read";
import { Recoder } from "../vector/recoder";
import { Scratch } from "../vector/scratch";
import { rowRange } from "../vector/selection";
import { takeVector } from "../vector/take";
import { stringVector, type NumberVector, type Vector } from "../vector/vector";
import { DirectIndex } from "./direct-index";
import type { Groups } from "./groups";
import { HashIndex } from "./hash-index";
import { KeyEncoder } from "./key-encoder";
import { layOutKeys, type KeyColumn, type KeyLayout } from "./key-layout";
import { writeWords } from "./key-words";

/** A guess at a nested value and its place in a `ValueIndex`. */
const VALUE_BYTES = 128;

export interface GrouperOptions {
  /** The most entries worth spending on a table that needs no hashing. */
  readonly directLimit?: number;
  /** If all keys come from one partition of a `Partitioner`, its bits. */
  readonly partitionBits?: number;
}

/**
 * For keys of any kind. Groups are numbered from 0 in order of first appearance, and a group's number
 * is its slot. With no key columns there is one group, even before the first row.
 */
export class Grouper implements Groups {
  private readonly layout: KeyLayout;
  private readonly encoder: KeyEncoder;
  private readonly index: DirectIndex | HashIndex;
  private readonly strings: (Recoder | undefined)[] = [];
  private readonly values: (ValueIndex | undefined)[] = [];
  /** For each column, the keys of the groups that each batch brought. */
  private kept: Vector[][] = [];
  private keptBytes = 0;
  private readonly scratch = new Scratch();
  private ids = new Int32Array(0);
  private fresh = new Int32Array(0);

  constructor(
    private readonly columns: readonly KeyColumn[],
    { directLimit = 4096, partitionBits = 0 }: GrouperOptions = {},
  ) {
    const layout = (this.layout = layOutKeys(columns));
    const loneString = layout.width === 1 && layout.parts[0].kind === "string";
    const direct = (layout.limit ?? Infinity) / 2 ** partitionBits <= directLimit;
    if (direct || loneString) this.index = new DirectIndex(direct ? partitionBits : 0);
    else this.index = new HashIndex(layout.width);
    this.encoder = new KeyEncoder(columns, layout, (...args) => this.summarize(...args));
    this.clear();
  }

  /** Forgets every group, but keeps the memory of the table. */
  clear(): void {
    for (const { kind, column } of this.layout.parts) {
      if (kind === "string") this.strings[column] = new Recoder();
      if (kind === "value") this.values[column] = new ValueIndex();
    }
    this.index.clear();
    [this.kept, this.keptBytes] = [this.columns.map(() => []), 0];
  }

  get size(): number {
    return this.columns.length === 0 ? 1 : this.index.size;
  }

  get slotCount(): number {
    return this.size;
  }

  slots(): Int32Array {
    return rowRange(0, this.size);
  }

  get bytes(): number {
    const strings = this.strings.reduce((sum, recoder) => sum + (recoder?.bytes ?? 0), 0);
    const values = this.values.reduce((sum, index) => sum + (index?.values.length ?? 0), 0);
    return this.index.bytes + this.keptBytes + strings + values * VALUE_BYTES;
  }

  assign(given: readonly Vector[], length: number): Int32Array {
    if (given.length === 0) return firstSlotOnly(length);
    if (this.ids.length < length) {
      [this.ids, this.fresh] = [new Int32Array(length), new Int32Array(length)];
    }
    const ids = this.ids.subarray(0, length);
    if (length === 0) return ids;
    const keys = given.map((key, column) => this.interned(key, column));
    const before = this.size;
    this.lookUp(keys, ids);
    if (this.size > before) this.keep(keys, this.fresh.subarray(0, this.size - before));
    return ids;
  }

  keys(): Vector[] {
    return this.kept.map((parts, column) => {
      const { type } = this.columns[column];
      const whole = parts.length > 0 ? concatVectors(parts) : vectorOf(type, []);
      if (parts.length > 0) this.kept[column] = [whole];
      return whole;
    });
  }

  private lookUp(keys: readonly Vector[], ids: Int32Array): void {
    const { index, layout, encoder, fresh } = this;
    if (index instanceof HashIndex) return index.assign(encoder.encode(keys), ids, fresh);
    index.reserve(layout.limit ?? this.strings[0]!.size + 1);
    const [key] = keys;
    // As in `summarize`, a lone string is its code plus one.
    const lone = layout.limit === undefined && key.kind === "string" && key.validity === null;
    const [words, base] = lone ? [key.codes, -1] : encoder.encodeOneWord(keys);
    index.assign(words, ids, fresh, base);
  }

  /** Moves strings to our own dictionary, which also lets go of the batch's. */
  private interned(key: Vector, column: number): Vector {
    const interner = this.strings[column];
    if (interner === undefined || key.kind !== "string") return key;
    const codes = this.scratch.array(Int32Array, key.length, column);
    interner.recode(key, codes);
    return stringVector(codes, interner.dictionary(), key.validity);
  }

  private summarize(vector: Vector, type: DataType, column: number): Int32Array {
    const words = this.scratch.array(Int32Array, vector.length, this.columns.length + column);
    if (vector.kind === "string") {
      const { codes: values, validity } = vector;
      writeWords(
        [{ kind: "digit", at: 0, values, validity, base: -1, scale: 1 }],
        words,
        1,
        words.length,
      );
    } else {
      const [read, interner] = [valueReader(vector, type), this.values[column]!];
      for (let i = 0; i < words.length; i++) words[i] = interner.add(read(i));
    }
    return words;
  }

  private keep(keys: readonly Vector[], rows: Int32Array): void {
    keys.forEach((key, column) => {
      const part = normalized(takeVector(key, rows), this.columns[column].type);
      this.kept[column].push(part);
      this.keptBytes += part.kind === "string" ? part.codes.byteLength : vectorBytes(part);
    });
  }
}

/** Turns −0.0 into 0.0 in a vector of our own. Nested values are rebuilt, with their strings. */
function normalized(vector: Vector, type: DataType): Vector {
  if (isFloating(type)) {
    const { values } = vector as NumberVector;
    for (let i = 0; i < values.length; i++) if (values[i] === 0) values[i] = 0;
    return vector;
  }
  const holdsMore = containsType(type, (t) => t !== type && (isFloating(t) || t.kind === "string"));
  return holdsMore ? vectorOf(type, valuesOf(vector, type).map(withoutNegativeZero)) : vector;
}

function withoutNegativeZero(value: Value): Value {
  return Array.isArray(value) ? value.map(withoutNegativeZero) : value === 0 ? 0 : value;
}
