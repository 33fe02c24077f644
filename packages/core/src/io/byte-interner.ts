import { allocateLike, type TypedArray } from "../vector/allocate";
import {
  newDictionaryId,
  textDictionary,
  utf8Dictionary,
  type Dictionary,
} from "../vector/dictionary";

/** Entries are read four bytes at a time, so this many bytes after each must be readable. */
const OVERREAD = 4;
/** Starts an entry that holds UTF-16, for text with a lone surrogate. It is never in UTF-8. */
const UTF16_TAG = 0xff;
const LONE_SURROGATE = /\p{Surrogate}/u;
/** Codes follow first appearance, so the seed changes no result: it keeps collisions a matter of luck. */
const SEED = (Math.random() * 2 ** 32) | 0;

let scratch = Buffer.alloc(0);
let scratchView: DataView = new DataView(scratch.buffer);

/** Numbers distinct UTF-8 strings from 0, in order of first appearance, without decoding them. */
export class ByteInterner {
  size = 0;
  private readonly id = newDictionaryId();
  private bytes: Uint8Array = new Uint8Array(64);
  private view: DataView = new DataView(this.bytes.buffer);
  private offsets: Int32Array = new Int32Array(8);
  /** Pairs of a hash and a code plus one, by open addressing; at most half full. */
  private slots = new Int32Array(16);
  private shift = 29;
  private decoded: string[] | undefined;
  private latest: Dictionary | undefined;

  /** With `distinct` off, each string is a new entry, which is quicker when few repeat. */
  constructor(readonly distinct = true) {}

  get byteLength(): number {
    return this.offsets[this.size];
  }

  /** The code of the bytes from `start` up to `end`. A new string gets one if `add`, else -1. */
  code(source: DataView, start: number, end: number, add: boolean): number {
    if (!this.distinct) return this.append(source, start, end);
    const length = end - start;
    const whole = length & ~3;
    const tailMask = (1 << ((length & 3) << 3)) - 1;
    const tail = source.getInt32(start + whole, true) & tailMask;
    let hash = SEED ^ length;
    for (let i = 0; i < whole; i += 4) {
      hash = Math.imul(hash ^ source.getInt32(start + i, true), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash ^ tail, 0x85ebca6b);

    const { slots, offsets, view } = this;
    let slot = (hash >>> this.shift) << 1;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & (slots.length - 1)) {
      if (slots[slot] !== hash) continue;
      const code = slots[slot + 1] - 1;
      const at = offsets[code];
      if (offsets[code + 1] - at !== length) continue;
      let i = 0;
      while (i < whole && view.getInt32(at + i, true) === source.getInt32(start + i, true)) i += 4;
      if (i === whole && (view.getInt32(at + i, true) & tailMask) === tail) return code;
    }
    if (!add) return -1;
    slots[slot] = hash;
    slots[slot + 1] = this.size + 1;
    if (this.size * 4 >= slots.length) this.growSlots();
    return this.append(source, start, end);
  }

  /** Like `code`, for text that is decoded already. */
  codeOfText(text: string, add: boolean): number {
    if (scratch.length < text.length * 3 + 1 + OVERREAD || scratch.length > 2 ** 20) {
      scratch = Buffer.allocUnsafeSlow(text.length * 3 + 1024);
      scratchView = new DataView(scratch.buffer);
    }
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
      ));
    }
    while (decoded.length < size) decoded.push(this.text(decoded.length));
    return (this.latest = textDictionary(decoded, distinct, id));
  }

  private append(source: DataView, start: number, end: number): number {
    const at = this.byteLength;
    const length = end - start;
    if (at + length + OVERREAD > this.bytes.length) {
      this.bytes = grown(this.bytes, at + length + OVERREAD);
      this.view = new DataView(this.bytes.buffer);
    }
    if (this.size + 2 > this.offsets.length) this.offsets = grown(this.offsets, this.size + 2);
    const { view } = this;
    for (let i = 0; i < length; i += 4)
      view.setInt32(at + i, source.getInt32(start + i, true), true);
    this.offsets[this.size + 1] = at + length;
    return this.size++;
  }

  private growSlots(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    this.shift--;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] >>> this.shift) << 1;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & (slots.length - 1);
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}

/** From `allocate`, since dictionaries over this memory are posted to other threads. */
function grown<T extends TypedArray>(array: T, length: number): T {
  const larger = allocateLike(array, Math.max(length, array.length * 2));
  larger.set(array as never);
  return larger;
}
