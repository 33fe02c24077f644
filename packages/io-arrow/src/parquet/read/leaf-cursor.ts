import {
  concatVectors,
  gather,
  sliceVector,
  takeVector,
  type Scratch,
  type Vector,
} from "@foldframe/core/data";
import { check } from "../../damage";
import type { ColumnCursor } from "../../files/container";
import { PageKind } from "../format";
import type { DecodedPage, Dictionary, PageDecoder, Use } from "./page-decoder";
import type { PageHeader, Pages } from "./pages";

/** The entries of a leaf in some rows. Levels that are missing are 0. */
export type Entries = Omit<DecodedPage, "codes">;

/** The memory that the cursors of one column use in turn: for a dictionary, a page and a batch. */
export interface Scratches {
  readonly dictionary: Scratch;
  readonly page: Scratch;
  readonly batch: Scratch;
}

const TOO_SHORT = "a column has fewer rows than are stated";
const SKIP_ROWS = 8192;

/** Reads one chunk. It decodes a page only when a row of it is wanted, or to count the rows of lists. */
export class LeafCursor implements ColumnCursor {
  private header: PageHeader | undefined;
  private page: DecodedPage | undefined;
  /** The entries of the chunk that the page holds. */
  private first = 0;
  private end = 0;
  private dictionaryHeader: PageHeader | undefined;
  private dictionary: Dictionary | undefined;
  /** In a list: the next row, and its first entry. */
  private row = 0;
  private entry = 0;

  constructor(
    private readonly pages: Pages,
    private readonly decoder: PageDecoder,
    private readonly rows: number,
    private readonly scratches?: Scratches,
  ) {}

  reach(row: number): number {
    if (this.decoder.leaf.repetition > 0) return Infinity;
    check(this.seek(row), TOO_SHORT);
    check(this.end <= this.rows, "a column has more rows than are stated");
    return this.end;
  }

  /** For a column that is not nested. `rows` is not empty. */
  read(start: number, length: number, rows: Int32Array | null): Vector {
    if (this.reach(start) >= start + length)
      return this.readInPage(start, length, rows, this.scratches);
    const parts: Vector[] = [];
    for (
      let from = 0, to, first = 0, last = 0;
      from < length && first !== rows?.length;
      from = to, first = last
    ) {
      to = Math.min(length, this.reach(start + from) - start);
      while (rows && rows[last] < to) last++;
      const some = rows && rows.subarray(first, last).map((row) => row - from);
      if (some?.length !== 0) parts.push(this.readInPage(start + from, to - from, some));
    }
    return concatVectors(parts);
  }

  private readInPage(
    start: number,
    length: number,
    rows: Int32Array | null,
    scratches?: Scratches,
  ): Vector {
    const { page, batch } = scratches ?? {};
    const { values, codes } = this.decoded({ scratch: page, isWhole: rows === null });
    const [from, to] = [start - this.first, start - this.first + length];
    if (codes === undefined) {
      const all = sliceVector(values, from, to);
      return rows ? takeVector(all, rows, batch) : all;
    }
    const all = codes.subarray(from, to);
    return takeVector(
      values,
      rows
        ? gather(all, rows, batch?.array(Int32Array, rows.length, 2) ?? new Int32Array(rows.length))
        : all,
      batch,
    );
  }

  entries(start: number, length: number): Entries {
    const parts: Entries[] = [];
    if (this.decoder.leaf.repetition === 0) {
      for (let row = start, to; row < start + length; row = to) {
        to = Math.min(start + length, this.reach(row));
        parts.push(this.part(row, to));
      }
    } else {
      while (this.row < start) this.passRows(Math.min(SKIP_ROWS, start - this.row));
      this.passRows(length, parts);
    }
    const join = (kind: "definitions" | "repetitions"): Uint8Array | undefined =>
      parts.length > 1 && parts[0][kind]
        ? Buffer.concat(parts.map((part) => part[kind]!))
        : parts[0][kind];
    const values = concatVectors(parts.map((part) => part.values));
    return { values, definitions: join("definitions"), repetitions: join("repetitions") };
  }

  /** A row of a list ends only where the next one starts, which may be in a later page. */
  private passRows(count: number, parts?: Entries[]): void {
    let started = 0;
    while (started <= count && this.seek(this.entry)) {
      const levels = this.decoded().repetitions!;
      let at = this.entry - this.first;
      while (at < levels.length && (levels[at] > 0 || ++started <= count)) at++;
      parts?.push(this.part(this.entry, this.first + at));
      this.entry = this.first + at;
    }
    check(started >= count, TOO_SHORT);
    this.row += count;
  }

  private part(start: number, end: number): Entries {
    const { values, codes, definitions, repetitions } = this.decoded();
    const [from, to] = [start - this.first, end - this.first];
    return {
      values: codes ? takeVector(values, codes.subarray(from, to)) : sliceVector(values, from, to),
      definitions: definitions?.subarray(from, to),
      repetitions: repetitions?.subarray(from, to),
    };
  }

  /** Moves to the page that holds `entry`, if there is one. */
  private seek(entry: number): boolean {
    while (entry >= this.end) {
      const header = this.pages.next();
      if (header === undefined) return false;
      if (header.kind === PageKind.dictionary) {
        check(this.dictionaryHeader === undefined, "a column has two dictionaries");
        this.dictionaryHeader = header;
      } else {
        [this.header, this.page, this.first] = [header, undefined, this.end];
        this.end += header.values;
      }
    }
    return true;
  }

  private decoded(use: Use = { isWhole: true }): DecodedPage {
    const { pages, decoder, dictionaryHeader } = this;
    this.dictionary ??=
      dictionaryHeader && decoder.dictionary(pages, dictionaryHeader, this.scratches?.dictionary);
    return (this.page ??= decoder.page(pages, this.header!, this.dictionary, use));
  }
}
