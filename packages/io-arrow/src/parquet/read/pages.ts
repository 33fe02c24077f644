import type { FoldframeError } from "@foldframe/core/base";
import { crc32 } from "@foldframe/core/data";
import type { Arena, Span } from "../../arena";
import { expand } from "../../codecs/codec";
import { check } from "../../damage";
import { refusal, type Column } from "../../decode/decoder";
import type { RandomBytes } from "../../ipc/messages";
import { Chunk, CODECS, Data, DataV2, Details, Encoding, Page, PageKind } from "../format";
import { numberOf, readThrift, structOf, Wire, type Struct } from "../thrift";

export interface PageHeader {
  readonly kind: number;
  /** With the nulls, and for a list each element. */
  readonly values: number;
  readonly encoding: number;
  readonly fields: Struct;
  /** The part of `fields` that depends on the kind. */
  readonly inner: Struct;
  /** Where the page's data starts in the file. */
  readonly at: number;
}

/** A page in an arena. Only version 2 says where its levels are, and else they lead `data`. */
export interface PageBody {
  readonly data: Span;
  readonly repetitions?: Span;
  readonly definitions?: Span;
}

const INNER: Partial<Record<number, number>> = {
  [PageKind.data]: Page.data,
  [PageKind.dictionary]: Page.dictionary,
  [PageKind.dataV2]: Page.dataV2,
};
/** Read with each header, so that small pages come many at once. */
const AHEAD_BYTES = 2 ** 14;
const MOST_HEADER_BYTES = 2 ** 26;

/** Walks the pages of a column chunk by their headers. */
export class Pages {
  private readonly codec: (typeof CODECS)[number];
  private position: number;
  private readonly end: number;
  private valuesLeft: number;
  private ahead: { at: number; bytes: Buffer } = { at: 0, bytes: Buffer.alloc(0) };

  constructor(
    private readonly file: RandomBytes,
    chunk: Struct,
    private readonly column: Column,
    private readonly verify: boolean,
  ) {
    check(!chunk[Chunk.path]?.value, "its columns lie in other files");
    const details = structOf(chunk[Chunk.details]);
    this.codec = CODECS[numberOf(details[Details.codec])];
    check(this.codec !== undefined, "its compression is unknown");
    // Some writers put 0 for a page that is not there.
    this.position =
      numberOf(details[Details.dictionaryPage], 0) || numberOf(details[Details.firstPage]);
    this.end = this.position + numberOf(details[Details.size]);
    this.valuesLeft = numberOf(details[Details.values]);
  }

  /** Old writers state too small a size for a chunk, so its count of values is asked as well. */
  next(): PageHeader | undefined {
    while (this.position < this.end || this.valuesLeft > 0) {
      const { fields, size } = this.header();
      const [at, stored] = [this.position + size, numberOf(fields[Page.size])];
      check(stored >= 0 && at + stored <= this.file.size, "a page lies past its end");
      this.position = at + stored;
      const kind = numberOf(fields[Page.kind]);
      if (INNER[kind] === undefined) continue;
      const inner = structOf(fields[INNER[kind]]);
      const values = numberOf(inner[Data.values]);
      check(values >= 0, "a page has a negative count");
      if (kind !== PageKind.dictionary) this.valuesLeft -= values;
      const stated = numberOf(inner[kind === PageKind.dataV2 ? DataV2.encoding : Data.encoding]);
      const encoding = stated === Encoding.oldDictionary ? Encoding.dictionary : stated;
      return { kind, values, encoding, fields, inner, at };
    }
    return undefined;
  }

  /** Reads a page into `arena`, checks it and decompresses it. */
  body({ kind, fields, inner, at: position }: PageHeader, arena: Arena): PageBody {
    const size = numberOf(fields[Page.size]);
    const at = arena.take(size);
    const stored = arena.bytes(at, size);
    const known = this.known(position);
    if (known.length >= size) known.copy(stored);
    else this.file.readInto(position, stored);
    const checksum = fields[Page.checksum];
    if (this.verify && checksum && crc32(stored) !== numberOf(checksum) >>> 0) throw this.changed();

    const fullSize = numberOf(fields[Page.fullSize]);
    if (kind !== PageKind.dataV2)
      return { data: this.expanded(arena, { at, end: at + size }, fullSize) };
    const repetitions = { at, end: at + numberOf(inner[DataV2.repetitionBytes]) };
    const definitions = {
      at: repetitions.end,
      end: repetitions.end + numberOf(inner[DataV2.definitionBytes]),
    };
    const rest = { at: definitions.end, end: at + size };
    check(
      [repetitions, definitions, rest].every((span) => span.at <= span.end),
      "a page is too short",
    );
    const isPlain = inner[DataV2.compressed]?.wire === Wire.False;
    const data = isPlain ? rest : this.expanded(arena, rest, fullSize - (rest.at - at));
    return { data, repetitions, definitions };
  }

  private expanded(arena: Arena, stored: Span, size: number): Span {
    const { codec } = this;
    if (codec === "none") return stored;
    if (codec !== "lzo")
      return size === 0 ? { ...stored, end: stored.at } : expand(codec, arena, stored, size);
    throw refusal(
      "CODEC_NOT_AVAILABLE",
      this.column,
      "is compressed with LZO. Write it with another codec.",
    );
  }

  /** A header does not say how long it is, and may hold long statistics. */
  private header(): ReturnType<typeof readThrift> {
    const { position: at, file } = this;
    for (let size = AHEAD_BYTES; ; size *= 16) {
      const bytes = this.known(at);
      try {
        if (bytes.length > 0) return readThrift(bytes);
      } catch (error) {
        if (at + bytes.length === file.size || bytes.length >= MOST_HEADER_BYTES) throw error;
      }
      check(at < file.size, "a page lies past its end");
      this.ahead = { at, bytes: file.read(at, Math.min(size, file.size - at)) };
    }
  }

  private known(position: number): Buffer {
    const { at, bytes } = this.ahead;
    return position < at ? bytes.subarray(0, 0) : bytes.subarray(position - at);
  }

  private changed(): FoldframeError {
    return refusal(
      "FAILED_READ_FILE",
      this.column,
      "has a page that does not match its checksum, so its values may be wrong. " +
        "To read it all the same, set the option verifyChecksums to false.",
    );
  }
}
