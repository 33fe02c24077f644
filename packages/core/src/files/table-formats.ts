import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { FoldframeError } from "../base";
import { onFile } from "./local-path";

/** Refuses a folder whose log says which of its files count. `names` are its entries. */
export function refuseTableFormat(folder: string, names: readonly string[]): void {
  const format = tableFormatOf(folder, (name) => names.includes(name));
  if (format !== undefined) throw refusal(folder, format);
}

/** Refuses a path at or below such a folder, but for the log itself. */
export function refuseInsideTable(path: string): void {
  if (/[\\/](_delta_log|\.hoodie|metadata)([\\/]|$)/.test(path)) return;
  for (let folder = path; dirname(folder) !== folder; folder = dirname(folder)) {
    const format = tableFormatOf(folder, (name) => existsSync(join(folder, name)));
    if (format !== undefined) throw refusal(folder, format);
  }
}

function tableFormatOf(folder: string, has: (name: string) => boolean): string | undefined {
  if (has("_delta_log")) return "Delta Lake";
  if (has(".hoodie")) return "Hudi";
  const metadata = join(folder, "metadata");
  if (!has("metadata") || !existsSync(`${metadata}/`)) return undefined;
  const names = onFile("read", metadata, () => readdirSync(metadata));
  const isLog = (name: string): boolean =>
    /^(v\d+|\d{5}-[\w-]+)(\.gz)?\.metadata\.json(\.gz)?$|^snap-.*\.avro$/.test(name);
  return names.some(isLog) ? "Iceberg" : undefined;
}

function refusal(folder: string, format: string): FoldframeError {
  return new FoldframeError(
    "UNSUPPORTED_FEATURE.TABLE_FORMAT",
    `${folder} is a table of ${format}. Only its log tells which of its files and rows are ` +
      `current, so it is neither read nor written here. Export it as Parquet with a tool that knows ${format}.`,
  );
}
