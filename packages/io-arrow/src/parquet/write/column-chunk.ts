import { allocate, crc32, sliceVector, vectorBytes } from "@foldframe/core/data";
import { Arena, type Span } from "../../arena";
import { compress, type Codec } from "../../codecs/codec";
import { Data, Encoding, Page, PageKind } from "../format";
import { bitsFor } from "../read/encodings";
import { i32, struct, thriftBytes, type Struct } from "../thrift";
import { dictionaryOf } from "./dictionary";
import { extremesOf } from "./extremes";
import { plainValues } from "./plain-values";
import { physicalType } from "./schema";
import type { Shredded } from "./shred";

/** What the footer says of a chunk. Plain data. */
export interface ChunkNote {
  readonly physical: number;
  readonly entries: number;
  readonly nulls: number;
  readonly extremes: readonly Uint8Array[];
  /** In bytes. The first is 0 without a dictionary. */
  readonly dictionarySize: number;
  readonly size: number;
  readonly fullSize: number;
}

const PAGE_BYTES = 2 ** 20;
const PAGE_ENTRIES = 2 ** 16;

/** The pages of a leaf, in version 1, which every reader knows. `column` is for a message. */
export function columnChunk(
  leaf: Shredded,
  codec: Codec | "none",
  column: string,
): { pages: Uint8Array[]; note: ChunkNote } {
  const { type, values, most, definitions, repetitions } = leaf;
  const pages: Uint8Array[] = [];
  let fullSize = 0;
  const addPage = (arena: Arena, spans: readonly Span[], fields: Struct): void => {
    const whole = joined(arena, spans);
    const size = whole.end - whole.at;
    const body = codec === "none" ? arena.bytes(whole.at, size) : compress(codec, arena, whole);
    const header = thriftBytes({
      ...fields,
      [Page.fullSize]: i32(size),
      [Page.size]: i32(body.length),
      [Page.checksum]: i32(crc32(body) | 0),
    });
    const page = allocate(Uint8Array, header.length + body.length);
    page.set(header);
    page.set(body, header.length);
    pages.push(page);
    fullSize += header.length + size;
  };

  const dictionary = dictionaryOf(values);
  if (dictionary) {
    const arena = new Arena();
    const inner = {
      [Data.values]: i32(dictionary.entries.length),
      [Data.encoding]: i32(Encoding.plain),
    };
    const fields = { [Page.kind]: i32(PageKind.dictionary), [Page.dictionary]: struct(inner) };
    addPage(arena, [plainValues(arena, dictionary.entries, type, column)], fields);
  }
  const dictionarySize = pages[0]?.length ?? 0;

  const { length } = definitions;
  const step = Math.min(
    PAGE_ENTRIES,
    Math.ceil((PAGE_BYTES * length) / (dictionary ? 1 : vectorBytes(values))),
  );
  for (let from = 0, to, first = 0, last = 0; from < length; from = to, first = last) {
    for (to = Math.min(length, from + step); to < length && repetitions[to] > 0;) to++;
    if (values.length === length) last = to;
    else for (let i = from; i < to; i++) if (definitions[i] === most.definition) last++;
    const arena = new Arena();
    const spans = [
      ...(most.repetition > 0
        ? [runs(arena, repetitions.subarray(from, to), most.repetition, "size")]
        : []),
      runs(arena, definitions.subarray(from, to), most.definition, "size"),
      dictionary
        ? runs(
            arena,
            dictionary.codes.subarray(first, last),
            Math.max(1, dictionary.entries.length - 1),
            "width",
          )
        : plainValues(arena, sliceVector(values, first, last), type, column),
    ];
    const inner = {
      [Data.values]: i32(to - from),
      [Data.encoding]: i32(dictionary ? Encoding.dictionary : Encoding.plain),
      [Data.definitions]: i32(Encoding.runs),
      [Data.repetitions]: i32(Encoding.runs),
    };
    addPage(arena, spans, { [Page.kind]: i32(PageKind.data), [Page.data]: struct(inner) });
  }
  const note = {
    physical: physicalType(type),
    entries: length,
    nulls: length - values.length,
    extremes: extremesOf(dictionary?.entries ?? values, type),
    dictionarySize,
    size: pages.reduce((sum, page) => sum + page.length, 0),
    fullSize,
  };
  return { pages, note };
}

/** Levels follow their size in bytes, and codes their width in bits. */
function runs(arena: Arena, numbers: Int32Array, most: number, lead: "size" | "width"): Span {
  const [from, at] = [arena.put(numbers), arena.take(5 * numbers.length + 64)];
  const start = at + (lead === "size" ? 4 : 1);
  const end = arena.kernels.writeRuns(from, numbers.length, bitsFor(most), start);
  arena.bytes(at, 4).writeUIntLE(lead === "size" ? end - start : bitsFor(most), 0, start - at);
  return { at, end };
}

function joined(arena: Arena, spans: readonly Span[]): Span {
  const at = arena.take(spans.reduce((sum, span) => sum + span.end - span.at, 0));
  let end = at;
  for (const span of spans) {
    const size = span.end - span.at;
    end += arena.bytes(span.at, size).copy(arena.bytes(end, size));
  }
  return { at, end };
}
