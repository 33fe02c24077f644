import { isUtf8 } from "node:buffer";
import { compareValues, valueReader, type Value } from "@foldframe/core/data";
import type { Bounds } from "@foldframe/core/plan";
import type { Column } from "../../decode/decoder";
import { TypeId, type ArrowType } from "../../layout";
import { File, Order, Physical } from "../format";
import { structsOf, type Struct } from "../thrift";
import { physicalOf, sizeOf } from "./leaf-type";
import type { Leaf } from "./schema-tree";
import { storedDecoder } from "./stored-decoder";

/** What a writer says of a chunk or a page. */
export interface Stated {
  readonly min?: Buffer;
  readonly max?: Buffer;
  /** Whether they are from the first fields for them, which writers compared as signed numbers. */
  readonly isOld?: boolean;
  readonly nulls?: Bounds["nulls"];
}

/**
 * Keeps of a leaf's statistics what is sound. Writers have ordered decimals in bytes, half floats and
 * INT96 in several ways, and unsigned numbers and text too before files named their order. A float's
 * bounds leave out NaN. A bound that does not decode, such as text cut inside a character, is dropped.
 */
export function boundsReader(
  footer: Struct,
  leaf: Leaf,
  type: ArrowType,
  column: Column,
): (stated: Stated) => Bounds {
  const physical = physicalOf(leaf);
  const isFloat = physical === Physical.float || physical === Physical.double;
  const isInteger = physical === Physical.int32 || physical === Physical.int64;
  const isSigned = isFloat || (isInteger && type.isSigned !== false);
  const orders = structsOf(footer[File.orders]);
  const namesOrder = orders[leaf.index]?.[Order.ofType] !== undefined;
  const read = valueDecoder(leaf, type, column);
  return ({ min, max, isOld, nulls }) => {
    const isSound =
      isOld || orders.length === 0
        ? isSigned
        : namesOrder && (isFloat || isInteger || type.typeId === TypeId.Utf8);
    const [least, greatest] = isSound ? [read(min), read(max)] : [];
    const known = least !== undefined && greatest !== undefined;
    if (!known || [least, greatest].some(Number.isNaN) || compareValues(least, greatest) > 0)
      return { nulls };
    return { least, greatest, mayBeNaN: isFloat, nulls };
  };
}

function valueDecoder(
  leaf: Leaf,
  type: ArrowType,
  column: Column,
): (bytes?: Buffer) => Value | undefined {
  if (type.typeId === TypeId.Utf8)
    return (bytes) => (bytes && isUtf8(bytes) ? bytes.toString() : undefined);
  const [{ dataType, decode }, size] = [storedDecoder(leaf, type, column), sizeOf(leaf)];
  return (bytes) => {
    // A number that is read as text has another order.
    if (bytes?.length !== size || dataType.kind === "string") return undefined;
    try {
      const data = { length: 1, offset: 0, nullCount: 0, values: bytes, children: [] };
      return valueReader(decode({ data, start: 0, length: 1, validity: null }), dataType)(0);
    } catch {
      return undefined;
    }
  };
}
