import { didYouMean, FoldframeError } from "../../base";
import type { Format, Runtime } from "../../plan";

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

/** The format that a path's extension stands for, looking past `.gz`. */
export function formatOfPath({ formats }: Runtime, path: string): Format {
  const name = path.toLowerCase().replace(/\.gz$/, "");
  const format = formats.find((f) => f.extensions.some((extension) => name.endsWith(extension)));
  if (format !== undefined) return format;
  throw new FoldframeError(
    "DATA_SOURCE_NOT_FOUND",
    `The name ${JSON.stringify(path)} does not tell its format. Name the format, as in ` +
      'format("json") or, in SQL, json.`path`. The known extensions are: ' +
      `${formats.flatMap((f) => f.extensions).join(", ")}.`,
  );
}
