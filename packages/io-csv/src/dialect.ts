import type { OptionReader } from "@foldframe/io";

/** How text is cut into records and cells. Each field is Spark's option of the same name. */
export interface Dialect {
  readonly sep: string;
  /** One ASCII character, or `""` if cells are never quoted. */
  readonly quote: string;
  /** What stands before a quote inside quotes. A doubled quote is understood whatever this is. */
  readonly escape: string;
  /** What starts a line that is skipped, or `""`. */
  readonly comment: string;
  /** What ends a record, or `""` for any of LF, CRLF and CR. */
  readonly lineSep: string;
  /** Whether a quoted cell may hold line breaks. */
  readonly multiLine: boolean;
  readonly ignoreLeadingWhiteSpace: boolean;
  readonly ignoreTrailingWhiteSpace: boolean;
}

/** The delimiters that are tried when none is given. Of two that fit equally, the first wins. */
export const DELIMITERS = ["\t", ";", ",", "|"];

/** The marks that reading and writing share. `sep` and `escape` are unset unless they were given. */
export interface Marks {
  readonly sep: string | undefined;
  readonly quote: string;
  readonly escape: string | undefined;
  readonly lineSep: string;
}

export function markOptions(reader: OptionReader): Marks {
  const quote = characterOption(reader, "quote") ?? '"';
  const escape = characterOption(reader, "escape");
  const lineSep = /^(\n|\r\n?)$/.test(reader.text("lineSep") ?? "\n")
    ? ""
    : characterOption(reader, "lineSep");
  if (lineSep && [quote, escape].includes(lineSep)) {
    throw reader.invalid("lineSep", "different from quote and escape");
  }
  const [name] = ["sep", "delimiter"].filter((alias) => reader.text(alias) !== undefined);
  // As in Spark, a backslash and a "t" stand for a tab, which is hard to type in SQL.
  const sep = name && reader.text(name)!.replaceAll("\\t", "\t");
  const taken = ["\r", "\n", quote, escape, lineSep];
  if (sep === "" || taken.some((mark) => mark && sep?.includes(mark))) {
    throw reader.invalid(name, "at least one character, and hold no quote, escape or line break");
  }
  return { sep, quote, escape: escape === "" ? quote : escape, lineSep: lineSep ?? "" };
}

/** One ASCII character. Spark's two ways to say "none" both give `""`. */
export function characterOption(reader: OptionReader, name: string): string | undefined {
  const text = reader.text(name);
  if (text === "" || text === "\0") return "";
  if (text === undefined || /^[^\r\n\x80-\uffff]$/.test(text)) return text;
  throw reader.invalid(name, "one ASCII character that is not a line break");
}

/** The byte of a one-character mark, or for none a number that equals no byte. */
export function byteOf(mark: string): number {
  return mark === "" ? -1 : mark.charCodeAt(0);
}

export function isTsvName(path: string): boolean {
  return /\.tsv(\.tar)?(\.(gz|zstd?|zip))?$/i.test(path);
}
