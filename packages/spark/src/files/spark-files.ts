import { basename, dirname, resolve } from "node:path";
import type { FileSource, FormatOptions } from "@foldframe/core/plan";
import type { InputFile, TextFile } from "@foldframe/io";
import { unsupported } from "../refusal";
import type { Field } from "@foldframe/core/data";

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
export function requirePlainText(file: TextFile): void {
  if (file.encoding !== "utf-8") {
    throw unsupported(`Reading ${file.name} as ${file.encoding}`, "Convert it to UTF-8.");
  }
  const { compression, tar } = file.packing ?? {};
  if (tar || (compression ?? "gzip") !== "gzip") {
    throw unsupported(`Reading ${file.name}`, "Unpack it, or compress it with gzip.");
  }
  if ((compression === "gzip") !== file.name.endsWith(".gz")) {
    throw unsupported(`Reading ${file.name}`, 'Spark wants ".gz" on gzip files and on no others.');
  }
}

/** Those of `options` that `names` lists. */
export function pickOptions(options: FormatOptions, names: string): FormatOptions {
  const wanted = names.toLowerCase().trim().split(/\s+/);
  return Object.fromEntries(Object.entries(options).filter(([name]) => wanted.includes(name)));
}

export const DATETIME_OPTIONS = "dateFormat timestampFormat timestampNTZFormat timeZone";

/** The option that has Spark find the columns of folders, which it puts last. */
export function folderOptions(
  files: readonly InputFile[],
  schema: readonly Field[],
): FormatOptions {
  const keys = files[0].partition?.map(([key]) => key) ?? [];
  if (keys.length === 0) return {};
  const up = keys.map(() => "..");
  const [root, ...others] = new Set(files.map(({ name }) => resolve(dirname(name), ...up)));
  const last = schema.slice(-keys.length);
  if (others.length > 0 || keys.some((key, i) => last[i]?.name !== key)) {
    throw unsupported(
      "Reading partitioned folders under several roots, or with their columns not last,",
      "Read one root at a time, without a schema.",
    );
  }
  return { basepath: `file://${root}` };
}
