import { didYouMean, FoldframeError } from "../../base";
import type { Format, ReadRequest, Runtime } from "../../plan";

/** The format with this name or alias, in any case. */
export function formatNamed({ formats }: Runtime, name: string): Format {
  const wanted = name.toLowerCase();
  const format = formats.find((f) => f.name === wanted || f.aliases.includes(wanted));
  if (format !== undefined) return format;
  const names = formats.map((f) => f.name);
  throw new FoldframeError(
    "DATA_SOURCE_NOT_FOUND",
    `No format ${JSON.stringify(name)}.${didYouMean(name, names)} ` +
      `The formats are: ${names.join(", ")}.`,
  );
}

/** The format that the extension of `path` stands for, looking past that of a compression. */
export function formatByName(
  { formats }: Pick<Runtime, "formats">,
  path: string,
): Format | undefined {
  const name = path.toLowerCase().replace(/(\.tar)?(\.(gz|tgz|zstd?|zip))?[\\/]?$/, "");
  return formats.find((f) => f.extensions.some((extension) => name.endsWith(extension)));
}

export function formatOfPath(runtime: Runtime, path: string): Format {
  return formatByName(runtime, path) ?? refuseName(runtime, path);
}

/** The format to read with: the one that is named, or else the one that the source shows. */
export function formatToRead(
  runtime: Runtime,
  name: string | undefined,
  { from, options }: ReadRequest,
): Format {
  if (name !== undefined) return formatNamed(runtime, name);
  const path = ArrayBuffer.isView(from) ? "" : "size" in from ? from.name : (from[0] ?? "");
  return (
    formatByName(runtime, path) ?? runtime.detectFormat(from, options) ?? refuseName(runtime, path)
  );
}

function refuseName({ formats }: Runtime, path: string): never {
  throw new FoldframeError(
    "DATA_SOURCE_NOT_FOUND",
    `The name ${JSON.stringify(path)} does not tell its format. Name the format, as in ` +
      'format("json") or, in SQL, json.`path`. The known extensions are: ' +
      `${formats.flatMap((f) => f.extensions).join(", ")}.`,
  );
}
