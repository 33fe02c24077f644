import type { Format } from "@foldframe/core/plan";
import { columnarReader } from "./files/columnar-format";
import type { Details } from "./files/open";
import { ipcContainer, type IpcIndex } from "./ipc/ipc-container";
import { ipcWriter } from "./ipc/ipc-writer";
import { parquetContainer } from "./parquet/read/parquet-container";
import { parquetWriter } from "./parquet/write/parquet-writer";

/** Arrow's IPC files, also called Feather 2, and its IPC streams. */
export const arrowFormat: Format<Details<IpcIndex>> = {
  ...columnarReader(ipcContainer),
  aliases: ["feather", "ipc"],
  extensions: [".arrow", ".arrows", ".feather", ".ipc"],
  writer: ipcWriter,
};

export const parquetFormat: Format<Details<null>> = {
  ...columnarReader(parquetContainer),
  aliases: ["org.apache.spark.sql.parquet"],
  extensions: [".parquet", ".parq"],
  writer: parquetWriter,
};
