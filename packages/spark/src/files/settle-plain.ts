import type { InputFile, TextFile } from "@foldframe/io";
import type { Settler } from "./host";
import { pickOptions, requirePlainText } from "./spark-files";

/** Opening reads only footers. */
export const settleParquet: Settler = function* (_, open) {
  const ours = yield* open();
  const { parts } = ours.details as { parts: readonly { file: InputFile }[] };
  return { ours, files: parts.map(({ file }) => file), options: {} };
};

/** Opening reads only the first bytes. */
export const settleLines: Settler = function* (request, open) {
  const ours = yield* open();
  const { files } = ours.details as { files: readonly TextFile[] };
  files.forEach(requirePlainText);
  return { ours, files, options: pickOptions(request.options, "wholeText lineSep") };
};
