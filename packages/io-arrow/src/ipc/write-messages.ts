import type { Batch, Field } from "@foldframe/core/data";
import { encodeBatch } from "../encode/encode-batch";
import type { ArrowField } from "../layout";
import { flatBytes, type FlatValue } from "./flat-bytes";
import { Header, VERSION_5 } from "./messages";
import { schemaTable } from "./schema";

export const END_OF_STREAM = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 0);

const ZEROS = new Uint8Array(8);

export function schemaMessage(fields: readonly ArrowField[]): Uint8Array {
  return framed(Header.schema, schemaTable(fields), 0);
}

/** The metadata of a batch's message, then the pieces of its body, which may be views on `batch`. */
export function batchMessage(fields: readonly Field[], batch: Batch): Uint8Array[] {
  const { nodes, buffers } = encodeBatch(fields, batch);
  const body: Uint8Array[] = [];
  let size = 0;
  const ranges = buffers.map(({ buffer, byteOffset, byteLength }) => {
    const range = [size, byteLength];
    const padding = -byteLength & 7;
    body.push(new Uint8Array(buffer, byteOffset, byteLength), ZEROS.subarray(0, padding));
    size += byteLength + padding;
    return range;
  });
  const header = { table: [batch.length, { structs: nodes }, { structs: ranges }] };
  return [framed(Header.batch, header, size), ...body];
}

function framed(kind: number, header: FlatValue, bodySize: number): Uint8Array {
  const metadata = flatBytes([VERSION_5, kind, header, bodySize]);
  return Buffer.concat([new Uint8Array(Int32Array.of(-1, metadata.length).buffer), metadata]);
}
