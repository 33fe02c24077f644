import {
  allocate,
  classOf,
  concatVectors,
  vectorOf,
  type ArrayClass,
  type Scratch,
  type Vector,
} from "@foldframe/core/data";
import type { MemoryAccount } from "@foldframe/core/plan";
import { Arena, type Span } from "../../arena";
import { check } from "../../damage";
import type { Column, Decoder } from "../../decode/decoder";
import type { ArrowType } from "../../layout";
import { Data, Encoding } from "../format";
import { numberOf } from "../thrift";
import { readCodes, readLeadingLevels, readLevels, readValues, type Values } from "./encodings";
import { physicalOf, sizeOf } from "./leaf-type";
import type { PageHeader, Pages } from "./pages";
import type { Leaf } from "./schema-tree";
import { storedDecoder } from "./stored-decoder";

/** The entries of a page: one for each value, null, and list that is empty or null. */
export interface DecodedPage {
  /** A row for each entry; or with `codes`, the dictionary, in which an entry is looked up late. */
  readonly values: Vector;
  readonly codes?: Int32Array;
  /** Only in a nested column, and only if the leaf has such levels. */
  readonly definitions?: Uint8Array;
  readonly repetitions?: Uint8Array;
}

export interface Dictionary {
  readonly entries: Vector;
  /** The same, and then a null. */
  withNull(): Vector;
}

/** How a page will be read. */
export interface Use {
  readonly scratch?: Scratch;
  /** Whether most of its rows will be. */
  readonly isWhole: boolean;
}

/** A page in an arena, after its levels: `present` of its `count` entries are set in `flags`. */
interface Opened extends Use {
  readonly arena: Arena;
  readonly data: Span;
  readonly count: number;
  readonly present: number;
  readonly flags: number;
}

// The slots of a scratch, beside those that a decoder uses.
const [VALIDITY, CODES, ENTRIES] = [1, 3, 4];

/** Decodes the pages of one leaf into memory of their own. */
export class PageDecoder {
  private readonly plain: Decoder;
  private readonly ofEntries: Decoder;
  private readonly size: number;

  constructor(
    readonly leaf: Leaf,
    type: ArrowType,
    column: Column,
    private readonly isNested: boolean,
    private readonly account: MemoryAccount,
  ) {
    this.plain = storedDecoder(leaf, type, column);
    this.ofEntries = storedDecoder(leaf, type, column, true);
    this.size = sizeOf(leaf);
  }

  /** With a `scratch`, its entries last only until the next dictionary. */
  dictionary(pages: Pages, header: PageHeader, scratch?: Scratch): Dictionary {
    const { encoding, values: count } = header;
    check(
      encoding === Encoding.plain || encoding === Encoding.dictionary,
      "a dictionary is not valid",
    );
    const arena = new Arena(this.account);
    const values = readValues(
      arena,
      pages.body(header, arena).data,
      Encoding.plain,
      physicalOf(this.leaf),
      this.size,
      count,
    );
    const entries = this.vector(this.ofEntries, arena, values, count, null, scratch);
    let withNull: Vector | undefined;
    return {
      entries,
      withNull: () =>
        (withNull ??= concatVectors([entries, vectorOf(this.plain.dataType, [null])])),
    };
  }

  page(
    pages: Pages,
    header: PageHeader,
    dictionary: Dictionary | undefined,
    use: Use,
  ): DecodedPage {
    const { leaf } = this;
    const { values: count, encoding, inner } = header;
    const arena = new Arena(this.account);
    const body = pages.body(header, arena);
    let { data } = body;
    const levels = (kind: "repetitions" | "definitions", most: number): number | undefined => {
      if (most === 0) return undefined;
      if (body[kind]) return readLevels(arena, body[kind], count, most);
      const [at, rest] = readLeadingLevels(arena, data, numberOf(inner[Data[kind]]), count, most);
      data = rest;
      return at;
    };
    const [repeated, defined] = [
      levels("repetitions", leaf.repetition),
      levels("definitions", leaf.definition),
    ];
    const flags = defined === undefined ? 0 : arena.take(count);
    const present =
      defined === undefined
        ? count
        : arena.kernels.markPresent(defined, count, leaf.definition, flags);
    const page = { ...use, arena, data, count, present, flags };
    const [repetitions, definitions] = [repeated, defined].map((at) =>
      this.isNested && at !== undefined ? arena.view(Uint8Array, at, count).slice() : undefined,
    );
    if (encoding !== Encoding.dictionary || present === 0) {
      return { values: this.spelledOut(page, encoding), repetitions, definitions };
    }
    check(dictionary !== undefined, "a column lacks its dictionary");
    return { ...coded(page, dictionary), repetitions, definitions };
  }

  private spelledOut(page: Opened, encoding: number): Vector {
    const { arena, data, count, present, flags, scratch } = page;
    let values = readValues(arena, data, encoding, physicalOf(this.leaf), this.size, present);
    if (present < count && values.offsets !== undefined) {
      const offsets = arena.take(4 * count + 4);
      arena.kernels.spreadOffsets(values.offsets, flags, count, offsets);
      values = { at: values.at, offsets };
    } else values = { ...values, at: spread(page, values.at, this.size, 0) };
    return this.vector(this.plain, arena, values, count, validityOf(page), scratch);
  }

  private vector(
    decoder: Decoder,
    arena: Arena,
    { at, offsets }: Values,
    length: number,
    validity: Uint8Array | null,
    scratch?: Scratch,
  ): Vector {
    const valueOffsets =
      offsets === undefined ? undefined : arena.view(Int32Array, offsets, length + 1);
    const values = arena.bytes(at, valueOffsets?.[length] ?? length * this.size);
    const data = { length, offset: 0, nullCount: 0, values, valueOffsets, children: [] };
    return decoder.decode({ data, start: 0, length, validity, scratch });
  }
}

/** A kernel looks up a whole page sooner, but needs a copy of the dictionary for that. */
function coded(page: Opened, dictionary: Dictionary): Pick<DecodedPage, "values" | "codes"> {
  const { arena, data, count, present } = page;
  const { entries } = dictionary;
  const codes = readCodes(arena, data, present, entries.length);
  const words =
    entries.kind === "string"
      ? entries.codes
      : entries.kind === "number" || entries.kind === "wide"
        ? entries.values
        : undefined;
  if (
    !page.isWhole ||
    !words ||
    words.BYTES_PER_ELEMENT < 4 ||
    entries.validity ||
    entries.length > present
  ) {
    const all = copyOut(page, Int32Array, spread(page, codes, 4, entries.length), CODES);
    return { values: present < count ? dictionary.withNull() : entries, codes: all };
  }
  const size = words.BYTES_PER_ELEMENT;
  const [from, to] = [arena.put(words), arena.take(size * present)];
  arena.kernels.lookUp(codes, present, from, size, to);
  const found = copyOut(page, classOf(words), spread(page, to, size, 0), ENTRIES);
  const key = entries.kind === "string" ? "codes" : "values";
  return { values: { ...entries, length: count, validity: validityOf(page), [key]: found } };
}

/** Where the values at `from` are, once each null has `filler`. */
function spread(
  { arena, count, present, flags }: Opened,
  from: number,
  size: number,
  filler: number,
): number {
  if (present === count) return from;
  const to = arena.take(count * size);
  arena.kernels.spread(from, size, flags, count, to, BigInt(filler));
  return to;
}

function validityOf(page: Opened): Uint8Array | null {
  return page.present < page.count ? copyOut(page, Uint8Array, page.flags, VALIDITY) : null;
}

function copyOut<T extends Uint8Array | Int32Array | Float64Array | BigInt64Array>(
  { arena, count, scratch }: Opened,
  Class: ArrayClass<T>,
  at: number,
  slot: number,
): T {
  const array = scratch?.array(Class, count, slot) ?? allocate(Class, count);
  array.set(arena.view(Class, at, count) as never);
  return array;
}
