import { allocate, withCapacity } from "./allocate";
import { ByteInterner } from "./byte-interner";
import { textDictionary, type Dictionary } from "./dictionary";
import { fetchAhead } from "./fetch-entries";
import { uniqueId } from "./shared-memory";
import { gather } from "./take";
import { stringVector, type StringVector } from "./vector";

const FIRST_STEP = 2048;
const MOST_TEXTS = 2 ** 14;
/** So many strings that came decoded stay so, which spares a small query their encoding. */
const FEW_TEXTS = 256;

/** Moves the rows of string vectors to one dictionary of its own, without decoding them. */
export class Recoder {
  private readonly id = uniqueId();
  /** All the strings, until there is an `interner`. */
  private readonly few: string[] = [];
  private interner: ByteInterner | undefined;
  /** For the dictionary last seen: our code for each of its entries, or −1. */
  private translation = new Int32Array(0);
  /** Finds decoded strings sooner than encoding them would, for as long as they are few. */
  private readonly texts = new Map<string, number>();
  private translatedId = -1;
  private translatedRows = 0;
  private translatedSize = 0;

  /** Without `distinct`, equal strings of different entries may get different codes. */
  constructor(private readonly distinct = true) {}

  get size(): number {
    return this.interner?.size ?? this.few.length;
  }

  /** A rough count of the memory held. */
  get bytes(): number {
    return this.size * 48 + (this.interner?.byteLength ?? 0);
  }

  /**
   * Writes our code for each row of `vector` into `codes` from position `at`, and 0 for a null.
   * Each dictionary entry is looked up once, however many rows and batches use it.
   */
  recode(vector: StringVector, codes: Int32Array, at = 0): void {
    const { dictionary, validity, codes: source, length } = vector;
    const translation = this.translationFor(dictionary, length);
    const codeOf = this.coder(dictionary);
    if (translation !== undefined && validity === null) {
      // Most entries show in the first rows, so short steps leave few rows to correct.
      for (let from = 0, step = FIRST_STEP; from < length; from += step, step *= 2) {
        const some = source.subarray(from, from + step);
        const known = gather(translation, some, codes.subarray(at + from, at + from + some.length));
        for (let i = known.indexOf(-1); i >= 0 && i < known.length; i++) {
          if (known[i] >= 0) continue;
          if (translation[some[i]] < 0) translation[some[i]] = codeOf(some[i]);
          known[i] = translation[some[i]];
        }
      }
      return;
    }
    for (let i = 0; i < length; i++) {
      if (validity !== null && validity[i] === 0) codes[at + i] = 0;
      else if (translation === undefined) {
        fetchAhead(vector, i);
        codes[at + i] = codeOf(source[i]);
      } else if ((codes[at + i] = translation[source[i]]) < 0)
        codes[at + i] = translation[source[i]] = codeOf(source[i]);
    }
  }

  /** The rows of `parts` end to end, which together have `validity`. */
  join(parts: readonly StringVector[], validity: Uint8Array | null): StringVector {
    const codes = allocate(
      Int32Array,
      parts.reduce((sum, { length }) => sum + length, 0),
    );
    let at = 0;
    for (const part of parts) {
      this.recode(part, codes, at);
      at += part.length;
    }
    return stringVector(codes, this.dictionary(), validity);
  }

  /** The strings so far. Later calls give longer dictionaries with the same id. */
  dictionary(): Dictionary {
    return this.interner?.dictionary() ?? textDictionary(this.few, this.distinct, this.id);
  }

  private asBytes(): ByteInterner {
    if (this.interner === undefined) {
      this.interner = new ByteInterner(this.distinct, this.id);
      for (const text of this.few) this.interner.codeOfText(text, true);
    }
    return this.interner;
  }

  private coder(dictionary: Dictionary): (entry: number) => number {
    if (dictionary.kind === "text") return (entry) => this.codeOfText(dictionary.strings[entry]);
    const [interner, { bytes, offsets }] = [this.asBytes(), dictionary];
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return (entry) => interner.codeWithin(view, offsets[entry], offsets[entry + 1]);
  }

  private codeOfText(text: string): number {
    const { texts, few } = this;
    if (texts.size === MOST_TEXTS) return this.asBytes().codeOfText(text, true);
    let code = texts.get(text);
    if (code === undefined) {
      code =
        this.interner || few.length === FEW_TEXTS
          ? this.asBytes().codeOfText(text, true)
          : few.push(text) - 1;
      texts.set(text, code);
    }
    return code;
  }

  /** Nothing while so few rows have used `dictionary` that a table of its size would not pay. */
  private translationFor({ id, size }: Dictionary, rows: number): Int32Array | undefined {
    if (id !== this.translatedId) {
      [this.translatedId, this.translatedRows, this.translatedSize] = [id, 0, 0];
    }
    this.translatedRows += rows;
    if (this.translatedRows * 8 < size) return undefined;
    this.translation = withCapacity(this.translation, size).fill(-1, this.translatedSize, size);
    this.translatedSize = Math.max(this.translatedSize, size);
    return this.translation;
  }
}
