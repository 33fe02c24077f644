import { isInt32Array } from "node:util/types";
import type { DataType } from "../types/data-type";
import { withCapacity } from "../vector/allocate";
import type { NumberVector, StringVector, Vector, WideVector } from "../vector/vector";
import type { KeyColumn, KeyLayout, KeyPart } from "./key-layout";
import { doubleWords, halvesOf, longWords, writeWords, type WordSource } from "./key-words";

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
    const sources = parts.map((part) => this.sourceOf(part, keys[part.column]));
    writeWords(sources, words, width, keys[0].length);
    return words;
  }

  /** For keys of one word: each is `words[row] - base`. A lone column of integers is not copied. */
  encodeOneWord(keys: readonly Vector[]): [words: Int32Array, base: number] {
    const [[part, ...others], [key]] = [this.layout.parts, keys];
    if (others.length === 0 && part.kind === "string")
      return [this.summarize!(key, this.columns[0].type, 0), 0];
    const lone = others.length === 0 && part.kind === "bounded" && key.validity === null;
    return lone && isInt32Array(integersOf(key))
      ? [integersOf(key) as Int32Array, part.base]
      : [this.encode(keys), 0];
  }

  private sourceOf(part: KeyPart, vector: Vector): WordSource {
    const { validity } = vector;
    const at = part.word;
    const whole = (values: NumberVector["values"]): WordSource => digit(at, values, null, 0, 1);
    switch (part.kind) {
      case "bounded":
        return digit(at, integersOf(vector), validity, part.base, part.scale);
      case "presence":
        return digit(at, validity ?? allPresent(vector.length), null, part.base, part.scale);
      case "int":
        return whole(integersOf(vector));
      case "long":
        return longWords(vector as NumberVector | WideVector, at);
      case "double":
        return doubleWords(vector as NumberVector, at);
      case "string":
      case "value":
        return whole(this.summarize!(vector, this.columns[part.column].type, part.column));
    }
  }
}

function digit(
  at: number,
  values: NumberVector["values"],
  validity: Uint8Array | null,
  base: number,
  scale: number,
): WordSource {
  return { kind: "digit", at, values, validity, base, scale };
}

let ones = new Uint8Array(0);

function allPresent(length: number): Uint8Array {
  if (ones.length < length) ones = new Uint8Array(length).fill(1);
  return ones;
}

/** The integers that a column's `Domain` bounds. */
export function integersOf(vector: Vector): NumberVector["values"] {
  return vector.kind === "number" ? vector.values : (vector as StringVector).codes;
}
