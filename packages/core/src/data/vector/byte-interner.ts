import { FoldframeError } from "../../base";
import { mixWord } from "../values/hash";
import { allocateLike, type TypedArray } from "./allocate";
import { textDictionary, utf8Dictionary, type Dictionary } from "./dictionary";
import { uniqueId } from "./shared-memory";

/** Entries are read four bytes at a time, so this many bytes after each must be readable. */
const OVERREAD = 4;
/** Starts an entry that holds UTF-16, for text with a lone surrogate. It is never in UTF-8. */
const UTF16_TAG = 0xff;
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Codes follow first appearance, so the seed changes no result. It leaves collisions to luck. */
const SEED = (Math.random() * 2 ** 32) | 0;

/** Offsets are 32-bit. */
const MOST_BYTES = 2 ** 31 - 1;

const SLOT = 4;
const HELD_BYTES = 8;
/** A table this small is kept nearly empty, since each collision is a mispredicted branch. */
const SPARSE_SLOTS = 4096;

let scratch = Buffer.alloc(0);
let scratchView: DataView = new DataView(scratch.buffer);

/** Numbers distinct UTF-8 strings from 0, in order of first appearance, without decoding them. */
export class ByteInterner {
  size = 0;

  private bytes: Uint8Array = new Uint8Array(64);
  private view: DataView = new DataView(this.bytes.buffer);
  private offsets: Int32Array = new Int32Array(8);
  /** By open addressing: a code plus one, a hash that ends in the length, and the first 8 bytes. */
  private slots = new Int32Array(8 * SLOT);
  private shift = 29;
  private decoded: string[] | undefined;
  private latest: Dictionary | undefined;
  /** Every word appended, or-ed together. */
  private bitsSeen = 0;

  /** With `distinct` off, each string is a new entry, which is quicker when few repeat. */
  constructor(
    readonly distinct = true,
    private readonly id = uniqueId(),
  ) {}

  get byteLength(): number {
    return this.offsets[this.size];
  }

  /** The code of the bytes from `start` up to `end`. A new string gets one if `add`, else -1. */
  code(source: DataView, start: number, end: number, add: boolean): number {
    if (!this.distinct) return this.append(source, start, end);
    const length = end - start;
    const first = wordAt(source, start, length);
    const second = length > 4 ? wordAt(source, start + 4, length - 4) : 0;
    let hash = mixWord(mixWord(SEED, first), second);
    for (let i = HELD_BYTES; i < length; i += 4)
      hash = mixWord(hash, wordAt(source, start + i, length - i));
    const tag = (hash & ~15) | Math.min(length, 15);

    const { slots } = this;
    let slot = (tag >>> this.shift) * SLOT;
    for (; slots[slot] !== 0; slot = (slot + SLOT) & (slots.length - 1)) {
      if (slots[slot + 1] !== tag || slots[slot + 2] !== first || slots[slot + 3] !== second)
        continue;
      const code = slots[slot] - 1;
      if (length <= HELD_BYTES || this.restEquals(code, source, start, length)) return code;
    }
    if (!add) return -1;
    this.occupy(slot, tag, first, second);
    return this.append(source, start, end);
  }

  /** Like `code` with `add`, for a `source` that may end with the string. */
  codeWithin(source: DataView, start: number, end: number): number {
    if (end + OVERREAD <= source.byteLength) return this.code(source, start, end, true);
    const padded = new Uint8Array(end - start + OVERREAD);
    padded.set(new Uint8Array(source.buffer, source.byteOffset + start, end - start));
    return this.code(new DataView(padded.buffer), 0, end - start, true);
  }

  /** Like `code`, for text that is decoded already. */
  codeOfText(text: string, add: boolean): number {
    if (scratch.length < text.length * 3 + 1 + OVERREAD || scratch.length > 2 ** 20) {
      scratch = Buffer.allocUnsafeSlow(text.length * 3 + 1024);
      scratchView = new DataView(scratch.buffer);
    }
    // A call into Node costs more than copying a short ASCII string here.
    const short = Math.min(text.length, 48);
    let copied = 0;
    while (copied < short && (scratch[copied] = text.charCodeAt(copied)) < 0x80) copied++;
    if (copied === text.length) return this.code(scratchView, 0, copied, add);
    if (!LONE_SURROGATE.test(text)) return this.code(scratchView, 0, scratch.write(text), add);
    this.decoded ??= [];
    scratch[0] = UTF16_TAG;
    return this.code(scratchView, 0, 1 + scratch.write(text, 1, "utf16le"), add);
  }

  text(code: number): string {
    const entry = Buffer.from(this.bytes.buffer).subarray(
      this.offsets[code],
      this.offsets[code + 1],
    );
    return entry[0] === UTF16_TAG ? entry.toString("utf16le", 1) : entry.toString();
  }

  /** The strings so far, without a copy. Later calls give longer dictionaries with the same id. */
  dictionary(): Dictionary {
    const { size, decoded, distinct, id } = this;
    if (this.latest?.size === size) return this.latest;
    if (decoded === undefined) {
      const bytes = this.bytes.subarray(0, this.byteLength);
      return (this.latest = utf8Dictionary(
        bytes,
        this.offsets.subarray(0, size + 1),
        distinct,
        id,
        (this.bitsSeen & 0x80808080) === 0,
      ));
    }
    while (decoded.length < size) decoded.push(this.text(decoded.length));
    return (this.latest = textDictionary(decoded, distinct, id));
  }

  private append(source: DataView, start: number, end: number): number {
    const at = this.byteLength;
    const length = end - start;
    if (at + length + OVERREAD > this.bytes.length) {
      checkTextSize(at + length + OVERREAD);
      this.bytes = grown(this.bytes, at + length + OVERREAD);
      this.view = new DataView(this.bytes.buffer);
    }
    if (this.size + 2 > this.offsets.length) this.offsets = grown(this.offsets, this.size + 2);
    const { view } = this;
    for (let i = 0; i < length; i += 4) {
      const word = wordAt(source, start + i, length - i);
      view.setInt32(at + i, word, true);
      this.bitsSeen |= word;
    }
    this.offsets[this.size + 1] = at + length;
    return this.size++;
  }

  private restEquals(code: number, source: DataView, start: number, length: number): boolean {
    const at = this.offsets[code];
    if (this.offsets[code + 1] - at !== length) return false;
    for (let i = HELD_BYTES; i < length; i += 4) {
      if (wordAt(this.view, at + i, length - i) !== wordAt(source, start + i, length - i))
        return false;
    }
    return true;
  }

  private occupy(at: number, tag: number, first: number, second: number): void {
    const old = this.slots;
    old[at] = this.size + 1;
    old[at + 1] = tag;
    old[at + 2] = first;
    old[at + 3] = second;
    const count = old.length / SLOT;
    if (this.size * (count < SPARSE_SLOTS ? 16 : 2) < count) return;
    const slots = (this.slots = new Int32Array(old.length * 2));
    this.shift--;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from] === 0) continue;
      let slot = (old[from + 1] >>> this.shift) * SLOT;
      while (slots[slot] !== 0) slot = (slot + SLOT) & (slots.length - 1);
      for (let i = 0; i < SLOT; i++) slots[slot + i] = old[from + i];
    }
  }
}

/** The four bytes at `at`, with zeros in place of any after the first `length`. */
function wordAt(view: DataView, at: number, length: number): number {
  const word = view.getInt32(at, true);
  return length >= 4 ? word : word & ((1 << (length << 3)) - 1);
}

/** From `allocate`, since dictionaries over this memory are posted to other threads. */
function grown<T extends TypedArray>(array: T, length: number): T {
  const larger = allocateLike(array, Math.min(MOST_BYTES, Math.max(length, array.length * 2)));
  larger.set(array as never);
  return larger;
}

function checkTextSize(bytes: number): void {
  if (bytes <= MOST_BYTES) return;
  throw new FoldframeError(
    "COLLECTION_SIZE_LIMIT_EXCEEDED",
    "The distinct strings of one column take 2 GB or more in all. Work on fewer rows at a time.",
  );
}
