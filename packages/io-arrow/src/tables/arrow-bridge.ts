import { isAnyArrayBuffer } from "node:util/types";
import { invalidArgument, requireInteger } from "@foldframe/core/api";
import { describeThrown, FoldframeError } from "@foldframe/core/base";
import { concatVectors, intervalNamed, vectorOf } from "@foldframe/core/data";
import type { ArrowBridge, FormatOptions, LoadedTable } from "@foldframe/core/plan";
import { OptionReader } from "@foldframe/io";
import { columnDecoder } from "../decode/column-decoder";
import { nanosecondRule } from "../decode/decoder";
import { encodeIpcStream } from "../ipc/stream";
import {
  INTERVAL_KEY,
  MAX_DEPTH,
  type ArrowData,
  type ArrowField,
  type ArrowType,
} from "../layout";
import { apacheArrow } from "../libraries";
import { foreignChunks, type Chunks } from "./ffi";

/** A `Table` or a `RecordBatch`, by shape: `instanceof` fails on another copy of apache-arrow. */
interface TableShape {
  readonly schema?: { readonly fields?: readonly ArrowField[] };
  readonly data?: ArrowData | readonly ArrowData[];
}

export const arrowBridge: ArrowBridge = {
  fromTable(table, options) {
    const { schema, data } = Object(table) as TableShape;
    const fields = schema?.fields;
    if (fields === undefined || data === undefined) {
      const expected = "a Table of apache-arrow (for IPC bytes, use read.arrow)";
      throw invalidArgument("The table", expected, table);
    }
    return copied("the Arrow table", options, () => ({ fields, chunks: [data].flat() }));
  },

  fromMemory(memory, arrays, schema, options) {
    const buffer = isAnyArrayBuffer(memory) ? memory : (Object(memory) as typeof memory).buffer;
    if (!isAnyArrayBuffer(buffer) || buffer.byteLength === 0) {
      const expected = "a WebAssembly.Memory (its buffer is emptied whenever it grows)";
      throw invalidArgument("The memory", expected, memory);
    }
    const isList = typeof arrays === "object" && typeof arrays?.length === "number";
    const addresses = (isList ? Array.from(arrays) : [arrays]).map((address) =>
      requireInteger(address, "The address of an array", 1),
    );
    requireInteger(schema, "The address of the schema", 1);
    return copied("the table in WebAssembly memory", options, () =>
      foreignChunks(buffer as ArrayBuffer, addresses, schema),
    );
  },

  toTable: (fields, batch) => apacheArrow().tableFromIPC(encodeIpcStream(fields, [batch])),
};

function copied(origin: string, options: FormatOptions, find: () => Chunks): LoadedTable {
  const reader = new OptionReader(options, "reading an Arrow table");
  const nanoseconds = nanosecondRule(reader);
  reader.refuseOthers();
  try {
    const found = find();
    const chunks = found.chunks.filter((chunk) => chunk.length > 0);
    const columns = found.fields.map((stored, i) => {
      const decoder = columnDecoder(withIntervals(stored), origin, nanoseconds);
      const { field } = decoder;
      const parts = chunks.map(({ children, length }) => decoder.decode(children[i], 0, length));
      return { field, vector: parts.length ? concatVectors(parts) : vectorOf(field.dataType, []) };
    });
    return { columns, length: chunks.reduce((sum, chunk) => sum + chunk.length, 0) };
  } catch (cause) {
    if (cause instanceof FoldframeError) throw cause;
    const detail = `Cannot read ${origin}: ${describeThrown(cause)}.`;
    throw new FoldframeError("INVALID_ARROW_DATA", detail, { cause });
  }
}

/** A field of apache-arrow, with what its metadata says of intervals in its type. */
function withIntervals(
  { name, nullable, type, metadata }: ArrowField & { metadata?: Map<string, string> },
  depth = 0,
): ArrowField {
  const interval = intervalNamed(metadata?.get?.(INTERVAL_KEY));
  const children =
    depth > MAX_DEPTH
      ? type.children
      : type.children?.map((child) => withIntervals(child, depth + 1));
  return {
    name,
    nullable,
    type: Object.create(type, {
      interval: { value: interval },
      children: { value: children },
    }) as ArrowType,
  };
}
