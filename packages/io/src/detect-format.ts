import { formatByName } from "@foldframe/core/api";
import type { Format, FormatOptions, ReadRequest } from "@foldframe/core/plan";
import { localPath } from "@foldframe/core/files";
import { findFiles, isFolder, inMemory } from "./find-files";
import { openBytes, readAndClose, type InputFile } from "./input-file";
import { OptionReader } from "./option-reader";
import { asText, openText } from "./text-file";
import { FoldframeError } from "@foldframe/core/base";

const HEAD_BYTES = 4096;

/** The files of a folder or a glob tell their format by their names, and bytes by how they start. */
export function detectFormat(
  formats: readonly Format[],
  from: ReadRequest["from"],
  options: FormatOptions,
): Format | undefined {
  const named = (name: string): Format | undefined =>
    formats.find((format) => format.name === name);
  const reader = new OptionReader(options, "reading");
  if (ArrayBuffer.isView(from)) return named(formatOfContent(inMemory(from)));
  if ("size" in from) return named(formatOfContent(findFiles(from, reader)[0]));
  // An unknown extension is refused as such, whether or not there is such a file.
  const path = localPath(from[0] ?? "");
  const isPacked = /(^|[\\/])[^.\\/]+(\.tar)?\.(zip|gz|tgz|tar|zstd?)$/i.test(path);
  if (isPacked && !isFolder(path)) return named(formatOfContent(findFiles(from, reader)[0]));
  if (/\.\w+$/.test(path) && !isFolder(path)) return undefined;
  const files = findFiles(from, reader);
  const [format, ...others] = new Set(files.map(({ name }) => formatByName({ formats }, name)));
  if (others.length === 0) return format;
  const odd = files.find(({ name }) => formatByName({ formats }, name) !== format)!;
  throw new FoldframeError(
    "DATA_SOURCE_NOT_FOUND",
    `The names ${files[0].name} and ${odd.name} do not tell one format. Pick the files with a ` +
      'glob such as "*.csv", or name the format, as in format("csv").',
  );
}

function formatOfContent(file: InputFile): string {
  const magic = readAndClose(openBytes(file), 8).toString("latin1");
  if (magic.startsWith("PAR1\x15")) return "parquet";
  if (magic.startsWith("ARROW1\0") || magic.startsWith("\xff\xff\xff\xff")) return "arrow";
  const head = readAndClose(openText(asText(file, undefined)), HEAD_BYTES).toString();
  return /^\s*[[{]/.test(head) ? "json" : "csv";
}
