import { bytesInMemory } from "../../src/ipc/messages";
import { footerBytes, readFooter } from "../../src/parquet/footer";
import type { Struct } from "../../src/parquet/thrift";

/** `file` with a second footer, which is its own after `change`. */
export function withFooter(file: Uint8Array, change: (footer: any) => unknown): Buffer {
  const footer: Struct = readFooter(bytesInMemory(file), "");
  change(footer);
  return Buffer.concat([file, footerBytes(footer)]);
}
