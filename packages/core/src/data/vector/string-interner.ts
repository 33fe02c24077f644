import { withCapacity } from "./allocate";
import {
  entryReader,
  newDictionaryId,
  textDictionary,
  type Dictionary,
  type TextDictionary,
} from "./dictionary";
import type { StringVector } from "./vector";

/** A `Map` refuses to grow past 2^24 entries. */
const MAP_CAPACITY = 2 ** 23;

/** Numbers distinct strings from 0, in order of first appearance. */
export class StringInterner {
  private readonly id = newDictionaryId();
  private readonly strings: string[] = [];
  private readonly maps = [new Map<string, number>()];
  private characters = 0;
  /** For the dictionary last seen: our code plus one for each of its entries, or 0. */
  private translation = new Int32Array(0);
  private translatedId = -1;
  private translatedRows = 0;

  get size(): number {
    return this.strings.length;
  }

  /** A rough count of the memory held. */
  get bytes(): number {
    return this.strings.length * 64 + this.characters;
  }

  intern(text: string): number {
    return this.maps[0].get(text) ?? this.internPastFirst(text);
  }

  private internPastFirst(text: string): number {
    const { maps, strings } = this;
    for (let i = 1; i < maps.length; i++) {
      const code = maps[i].get(text);
      if (code !== undefined) return code;
    }
    if (maps[maps.length - 1].size === MAP_CAPACITY) maps.push(new Map());
    maps[maps.length - 1].set(text, strings.length);
    this.characters += text.length;
    return strings.push(text) - 1;
  }

  /**
   * Writes our code for each row of `vector` into `codes` from position `at`, and 0 for a null.
   * Each dictionary entry is looked up once, however many rows and batches use it.
   */
  recode(vector: StringVector, codes: Int32Array, at = 0): void {
    const { dictionary, validity, codes: source, length } = vector;
    const translation = this.translationFor(dictionary, length);
    const entry = entryReader(dictionary);
    for (let i = 0; i < length; i++) {
      if (validity !== null && validity[i] === 0) codes[at + i] = 0;
      else if (translation === undefined) codes[at + i] = this.intern(entry(source[i]));
      else codes[at + i] = (translation[source[i]] ||= this.intern(entry(source[i])) + 1) - 1;
    }
  }

  /** Nothing while so few rows have used `dictionary` that a table of its size would not pay. */
  private translationFor({ id, size }: Dictionary, rows: number): Int32Array | undefined {
    if (id !== this.translatedId) {
      [this.translatedId, this.translatedRows, this.translation] = [id, 0, new Int32Array(0)];
    }
    this.translatedRows += rows;
    if (this.translatedRows * 8 < size) return undefined;
    return (this.translation = withCapacity(this.translation, size));
  }

  /** The strings so far. Later calls give longer dictionaries with the same id. */
  dictionary(): TextDictionary {
    return textDictionary(this.strings, true, this.id);
  }
}
