import { isInt32Array } from "node:util/types";
import type { DataType } from "../types/data-type";
import { withCapacity } from "../vector/allocate";
import type { NumberVector, StringVector, Vector, WideVector } from "../vector/vector";
import { writeBounded, type Digit } from "./bounded-words";
import type { KeyColumn, KeyLayout, KeyPart, PackedPart } from "./key-layout";
import { halvesOf, writeDoubles, writeInts, writeLongs, type WordTarget } from "./key-words";

/** Gives one word a row for a column that does not fit in words: a string or a nested value. */
export type Summarize = (vector: Vector, type: DataType, column: number) => Int32Array;

/** Turns the key columns of a batch into rows of words. */
export class KeyEncoder {
  private words = new Int32Array(0);

  constructor(
    private readonly columns: readonly KeyColumn[],
    private readonly layout: KeyLayout,
    /** Needed if the layout has parts of the kinds `string` or `value`. */
    private readonly summarize?: Summarize,
  ) {}

  /** The words, row after row. They are only to be read, and only until the next call. */
  encode(keys: readonly Vector[]): Int32Array {
    const { parts, width } = this.layout;
    if (parts.length === 1 && parts[0].kind === "long" && keys[0].kind === "wide") {
      return halvesOf(keys[0].values);
    }
    const words = (this.words = withCapacity(this.words, keys[0].length * width));
    const digits: Digit[][] = [];
    for (const part of parts) {
      const vector = keys[part.column];
      if ("scale" in part) (digits[part.word] ??= []).push(digitOf(part, vector));
      else this.write(part, vector, { words, at: part.word, width });
    }
    digits.forEach((sum, at) => writeBounded(sum, { words, at, width }));
    return words;
  }

  /** For keys of one word: each is `words[row] - base`. A lone column of integers is not copied. */
  encodeOneWord(keys: readonly Vector[]): [words: Int32Array, base: number] {
    const [[part, ...others], [key]] = [this.layout.parts, keys];
    const lone = others.length === 0 && part.kind === "bounded" && key.validity === null;
    return lone && isInt32Array(integersOf(key))
      ? [integersOf(key) as Int32Array, part.base]
      : [this.encode(keys), 0];
  }

  private write(part: Exclude<KeyPart, PackedPart>, vector: Vector, target: WordTarget): void {
    switch (part.kind) {
      case "int":
        return writeInts(integersOf(vector) as Int32Array, target);
      case "long":
        return writeLongs(vector as NumberVector | WideVector, target);
      case "double":
        return writeDoubles(vector as NumberVector, target);
      case "string":
      case "value": {
        const { type } = this.columns[part.column];
        return writeInts(this.summarize!(vector, type, part.column), target);
      }
    }
  }
}

function digitOf({ kind, base, scale }: PackedPart, vector: Vector): Digit {
  const { validity, length } = vector;
  if (kind === "bounded") return { values: integersOf(vector), validity, base, scale };
  return { values: validity ?? new Uint8Array(length).fill(1), validity: null, base, scale };
}

/** The integers that a column's `Domain` bounds. */
export function integersOf(vector: Vector): NumberVector["values"] {
  return vector.kind === "number" ? vector.values : (vector as StringVector).codes;
}
