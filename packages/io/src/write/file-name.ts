import { basename } from "node:path";
import { FoldframeError } from "@foldframe/core/base";

/** Extensions that promise some content, by what that is. Any other, such as `.dat`, promises none. */
const PROMISES = Object.entries({
  CSV: "csv tsv",
  JSON: "json jsonl ndjson",
  Parquet: "parquet parq",
  Arrow: "arrow arrows feather ipc",
  text: "txt text log",
  "a compression": "gz zst zstd",
  "a compression or an archive that is not written":
    "zip tar tgz bz2 xz lz4 lzma br sz snappy deflate 7z rar z",
  "a spreadsheet": "xls xlsx xlsm xlsb ods numbers",
  "a database": "db sqlite sqlite3 duckdb",
  "another format": "orc avro pdf doc docx pkl pickle h5 hdf5 rds sav dta npy png",
  markup: "xml html htm yaml yml toml geojson",
});

const ALSO_FITS: Readonly<Record<string, readonly string[]>> = {
  CSV: ["text"],
  JSON: ["text"],
  text: ["CSV", "JSON", "markup"],
};

/** Refuses to write `format` under a name that promises something else. */
export function requireFittingName(path: string | undefined, format: string, shown = path): void {
  const extension = /.\.(\w+)$/.exec(basename(path ?? ""))?.[1].toLowerCase();
  const promised = PROMISES.find(([, all]) => all.split(" ").includes(extension!))?.[0];
  if (promised === undefined || promised === format || ALSO_FITS[format]?.includes(promised))
    return;
  throw misnamed(
    shown!,
    `.${extension} stands for ${promised}, but the content would be ${format}`,
  );
}

export function misnamed(path: string, fault: string): FoldframeError {
  const detail = `${path} is not written: ${fault}. Change the name, or what is written.`;
  return new FoldframeError("FILE_NAME_MISMATCH", detail);
}
