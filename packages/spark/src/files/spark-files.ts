import { basename } from "node:path";
import type { FileSource, FormatOptions } from "@foldframe/core/plan";
import type { InputFile } from "@foldframe/io";
import { unsupported } from "../refusal";

/** The details of a source that Spark reads. */
export interface SparkFiles {
  readonly files: readonly InputFile[];
  /** Spark's options, with all that we settled spelt out. */
  readonly options: FormatOptions;
}

/** The details of a source whose bytes the user gave. It is a local frame, and is read here. */
export interface InMemory {
  readonly local: FileSource;
}

/** What our own reader made of the files, and how Spark is to do the same. */
export interface Settled extends SparkFiles {
  /** Its first rows are those of the first files. */
  readonly ours: FileSource;
  /** `ours` has only the start of the first file. */
  readonly partial?: boolean;
}

/** Files up to this size in all are settled from every record, as the embedded engine does. */
export const SAMPLE_BYTES = 8 * 2 ** 20;

export function isSmall(files: readonly InputFile[]): boolean {
  return files.reduce((sum, { size }) => sum + size, 0) <= SAMPLE_BYTES;
}

/** Spark would take every path for a glob, and skip a hidden file without a word. */
export function sparkPath({ name }: InputFile): string {
  if (/^[_.]/.test(basename(name))) {
    throw unsupported(`Reading ${name}, whose name starts with "_" or ".",`, "Rename the file.");
  }
  return `file://${name.replace(/[\\*?[\]{}]/g, "\\$&")}`;
}

/** Refuses text that Spark would decode in another way. */
export function requirePlainText(file: InputFile & { gzip: boolean; encoding: string }): void {
  if (file.encoding !== "utf-8") {
    throw unsupported(`Reading ${file.name} as ${file.encoding}`, "Convert it to UTF-8.");
  }
  if (file.gzip !== file.name.endsWith(".gz")) {
    throw unsupported(`Reading ${file.name}`, 'Spark wants ".gz" on gzip files and on no others.');
  }
}

/** Those of `options` that `names` lists. */
export function pickOptions(options: FormatOptions, names: string): FormatOptions {
  const wanted = names.toLowerCase().trim().split(/\s+/);
  return Object.fromEntries(Object.entries(options).filter(([name]) => wanted.includes(name)));
}

export const DATETIME_OPTIONS = "dateFormat timestampFormat timestampNTZFormat timeZone";
