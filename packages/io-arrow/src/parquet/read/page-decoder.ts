import {
  allocate,
  concatVectors,
  vectorOf,
  type ArrayClass,
  type Scratch,
  type Vector,
} from "@foldframe/core/data";
import type { MemoryAccount } from "@foldframe/core/plan";
import { Arena } from "../../arena";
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

  dictionary(pages: Pages, header: PageHeader): Dictionary {
    const arena = new Arena(this.account);
    const { data } = pages.body(header, arena);
    check(
      header.encoding === Encoding.plain || header.encoding === Encoding.dictionary,
      "a dictionary is odd",
    );
    const values = readValues(
      arena,
      data,
      Encoding.plain,
      physicalOf(this.leaf),
      this.size,
      header.values,
    );
    const entries = this.vector(this.ofEntries, arena, values, header.values, null);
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
    scratch?: Scratch,
  ): DecodedPage {
    const { leaf, size } = this;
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
    const copy = <T extends Uint8Array | Int32Array>(
      Class: ArrayClass<T>,
      at: number,
      slot?: number,
    ): T => {
      const array =
        (slot !== undefined && scratch?.array(Class, count, slot)) || allocate(Class, count);
      array.set(arena.view(Class, at, count));
      return array;
    };
    const [repeated, defined] = [
      levels("repetitions", leaf.repetition),
      levels("definitions", leaf.definition),
    ];
    const [repetitions, definitions] = [repeated, defined].map((at) =>
      this.isNested && at !== undefined ? copy(Uint8Array, at) : undefined,
    );
    const flags = defined === undefined ? 0 : arena.take(count);
    const present =
      defined === undefined
        ? count
        : arena.kernels.markPresent(defined, count, leaf.definition, flags);
    const spread = (from: number, width: number, filler: number): number => {
      const to = arena.take(count * width);
      arena.kernels.spread(from, width, flags, count, to, BigInt(filler));
      return to;
    };

    if (encoding === Encoding.dictionary && (present > 0 || dictionary)) {
      check(dictionary !== undefined, "a column lacks its dictionary");
      const { entries } = dictionary;
      const codes = readCodes(arena, data, present, entries.length);
      const [values, at] =
        present < count
          ? [dictionary.withNull(), spread(codes, 4, entries.length)]
          : [entries, codes];
      return { values, codes: copy(Int32Array, at, CODES_SLOT), repetitions, definitions };
    }
    let values = readValues(arena, data, encoding, physicalOf(leaf), size, present);
    const validity = present < count ? copy(Uint8Array, flags, 1) : null;
    if (validity && values.offsets !== undefined) {
      const offsets = arena.take(4 * count + 4);
      arena.kernels.spreadOffsets(values.offsets, flags, count, offsets);
      values = { at: values.at, offsets };
    } else if (validity) values = { at: spread(values.at, size, 0) };
    return {
      values: this.vector(this.plain, arena, values, count, validity, scratch),
      repetitions,
      definitions,
    };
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

/** The slots before it hold the values of a page without a dictionary. */
const CODES_SLOT = 3;

export interface Dictionary {
  readonly entries: Vector;
  /** The same, and then a null. */
  withNull(): Vector;
}
