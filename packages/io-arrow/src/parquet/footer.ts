import { FoldframeError } from "@foldframe/core/base";

import { check } from "../damage";
import { originOf } from "../files/container";
import type { OpenFile } from "../files/open-file";
import type { RandomBytes } from "../ipc/messages";
import { readThrift, thriftBytes, type Struct } from "./thrift";

export const MAGIC = Buffer.from("PAR1");

export function readFooter(bytes: RandomBytes, origin: string): Struct {
  check(bytes.size >= 12, "it is too short for a Parquet file");
  const tail = bytes.read(bytes.size - 8, 8);
  if (tail.toString("latin1", 4) === "PARE") {
    const detail = `${origin} is encrypted. Decrypt it with the program that wrote it.`;
    throw new FoldframeError("UNSUPPORTED_FEATURE.PARQUET_ENCRYPTION", detail);
  }
  check(tail.subarray(4).equals(MAGIC), "it does not end in PAR1, as a Parquet file does");
  const size = tail.readUInt32LE();
  return readThrift(bytes.read(bytes.size - 8 - size, size)).fields;
}

let latest: { key: string; footer: WeakRef<Struct> } | undefined;

/** A thread reads many slices of one file, and a footer is too large to post with each. */
export function footerOf(bytes: OpenFile): Struct {
  const { file } = bytes;
  const key = `${file.stamp}:${file.name}`;
  const known = file.content === undefined && latest?.key === key && latest.footer.deref();
  // Even a query that needs no page is to see that the file has changed.
  if (known) return (bytes.read(0, 1), known);
  const footer = readFooter(bytes, originOf(file));
  latest = { key, footer: new WeakRef(footer) };
  return footer;
}

/** All that follows the last row group. */
export function footerBytes(footer: Struct): Buffer {
  const bytes = thriftBytes(footer);
  return Buffer.concat([bytes, new Uint8Array(Uint32Array.of(bytes.length).buffer), MAGIC]);
}
