import { TextDecoder } from "node:util";
import { FoldframeError, TICK, type Job, type Settings } from "@foldframe/core/base";
import { findPacking, unpack, type Packing } from "./packed/unpack";
import {
  chunksOf,
  hasPath,
  openBytes,
  sourceOfChunks,
  type ByteSource,
  type InputFile,
} from "./input-file";
import type { OptionReader } from "./option-reader";

/**
 * A file, and how to get UTF-8 out of it. Plain data. An offset into its text counts the bytes of
 * that UTF-8, after any byte-order mark.
 */
export interface TextFile extends InputFile {
  readonly packing?: Packing;
  /** Whether a thread is to spare for inflating it. */
  readonly inflatesAhead?: boolean;
  /** The name that `TextDecoder` gives the encoding. */
  readonly encoding: string;
  /** The length of a UTF-8 byte-order mark, if there is one. */
  readonly mark: number;
}

const CHUNK_BYTES = 64 * 1024;
/** A smaller gzip file is read before a thread for it would be of use. */
const AHEAD_BYTES = 2 ** 22;

/** The first bytes, in hex, of files that are not text that we can read. */
const OTHER_KINDS: readonly (readonly [RegExp, string])[] = [
  [/^(fffe0000|0000feff|000000..|..000000)/, "is UTF-32. Save it as UTF-8"],
  [/^d0cf11e0/, "is an Excel workbook or another office document. Export it as CSV first"],
  [
    /^(1f8b|504b0304|28b52ffd|fd377a585a|04224d18|425a683.314159|377abcaf|526172211a07)/,
    "is compressed twice, or not by gzip, Zstandard or zip. Unpack it",
  ],
  [/^4152524f57310000/, "is an Arrow file, not text"],
  [/^5041523115/, "is a Parquet file, not text"],
];

/** The encoding that the option `encoding`, or its alias `charset`, declares. */
export function declaredEncoding(options: OptionReader): string | undefined {
  const [name] = ["encoding", "charset"].filter((alias) => options.text(alias) !== undefined);
  if (name === undefined) return undefined;
  try {
    return new TextDecoder(options.text(name)).encoding;
  } catch {
    throw options.invalid(name, 'an encoding such as "UTF-8", "UTF-16LE" or "windows-1252"');
  }
}

/** Looks at the first bytes of `file`. A byte-order mark overrules the `declared` encoding. */
export function asText(
  file: InputFile,
  declared: string | undefined,
  hasSpareThread = false,
): TextFile {
  const { packing, head: firstBytes } = findPacking(file);
  const head = firstBytes.toString("hex", 0, 8);
  const other = OTHER_KINDS.find(([signature]) => signature.test(head));
  if (other) throw new FoldframeError("FAILED_READ_FILE", `${file.name} ${other[1]}.`);
  const mark = head.startsWith("efbbbf") ? 3 : 0;
  // Without a mark, UTF-16 shows in the zero half of a first character that is ASCII.
  const utf16 = /^(fffe|..00)/.test(head) ? "le" : /^(feff|00..)/.test(head) ? "be" : undefined;
  const encoding = mark > 0 ? "utf-8" : utf16 ? `utf-16${utf16}` : (declared ?? "utf-8");
  const inflatesAhead =
    packing?.compression === "gzip" && hasSpareThread && hasPath(file) && file.size >= AHEAD_BYTES;
  return { ...file, packing, inflatesAhead, encoding, mark };
}

/** `asText` for each of `inputs`, with a pause after each. */
export function* asTexts(
  inputs: readonly InputFile[],
  declared: string | undefined,
  { threads }: Settings,
): Job<TextFile[]> {
  const files: TextFile[] = [];
  for (const input of inputs) {
    files.push(asText(input, declared, inputs.length < threads));
    yield TICK;
  }
  return files;
}

/** Whether the text can be entered at any offset, and so be shared among threads. */
export function isSeekable(file: TextFile): boolean {
  return !file.packing && file.encoding === "utf-8";
}

/**
 * The text from `offset`, which must be 0 unless the file is seekable. Text that was UTF-8 already
 * comes as it is, for the reader to validate.
 */
export function openText(file: TextFile, offset = 0): ByteSource {
  if (isSeekable(file)) return openBytes(file, file.mark + offset);
  const bytes = unpack(file, file.packing, file.inflatesAhead);
  const utf8 = file.encoding === "utf-8";
  if (utf8 && file.mark === 0) return bytes;
  return sourceOfChunks(utf8 ? withoutMark(bytes, file.mark) : transcoded(bytes, file), bytes);
}

/** The line, from 1, that holds `offset`. It reads the text up to there, so it is for messages. */
export function lineAt(file: TextFile, offset: number): number {
  const source = openText(file);
  let [line, previous] = [1, 0];
  try {
    for (const whole of chunksOf(source, CHUNK_BYTES)) {
      const chunk = whole.subarray(0, offset);
      for (let at = -1; (at = chunk.indexOf(13, at + 1)) >= 0;) line++;
      for (let at = -1; (at = chunk.indexOf(10, at + 1)) >= 0;) {
        if ((at === 0 ? previous : chunk[at - 1]) !== 13) line++;
      }
      previous = chunk[chunk.length - 1];
      if ((offset -= chunk.length) === 0) break;
    }
  } finally {
    source.close();
  }
  return line;
}

function* withoutMark(source: ByteSource, mark: number): Generator<Uint8Array, void, void> {
  for (const chunk of chunksOf(source, CHUNK_BYTES)) {
    yield chunk.subarray(mark);
    mark = Math.max(0, mark - chunk.length);
  }
}

function* transcoded(source: ByteSource, file: TextFile): Generator<Uint8Array, void, void> {
  const decoder = new TextDecoder(file.encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): Uint8Array => {
    try {
      return Buffer.from(decoder.decode(chunk, { stream: chunk !== undefined }));
    } catch (cause) {
      const detail = `${file.name} is not valid ${file.encoding.toUpperCase()}, or is cut short.`;
      throw new FoldframeError("MALFORMED_CHARACTER_CODING", detail, { cause });
    }
  };
  for (const chunk of chunksOf(source, CHUNK_BYTES)) yield decode(chunk);
  yield decode();
}
