import { isMap, isUint8Array } from "node:util/types";
import {
  fromJsConverter,
  getField,
  inside,
  isRecord,
  setField,
  toJsConverter,
  type ArrayDataType,
  type DataType,
  type Field,
} from "@foldframe/core/data";

/**
 * Checks a value that is written to a slot and returns what to keep there: a private copy, except
 * for the parts that the slot held already. Those cost O(1), which keeps buffers live.
 * Throws `Misfit`.
 */
export type Adopt = (value: unknown, held: unknown) => unknown;

/** A collection that the slot held already is checked in full only up to this size. */
const CHECKED_IN_FULL = 4;

/** A row from `getStruct` has its plain object under this key. */
export const RECORD = Symbol("record");

export function adopterFor(type: DataType, nullable = true): Adopt {
  const [fromJs, toJs] = [fromJsConverter(type, nullable), toJsConverter(type)];
  const copy = (value: unknown): unknown => toJs(fromJs(value));
  switch (type.kind) {
    case "double":
      return (value) => (typeof value === "number" ? value : copy(value));
    case "binary":
      return (value, held) => (value === held && isUint8Array(value) ? value : copy(value));
    case "array":
      return arrayAdopter(type, copy);
    case "map":
      return mapAdopter(copy);
    case "struct":
      return structAdopter(type.fields, copy);
    default:
      return copy;
  }
}

type Copy = (value: unknown) => unknown;

function arrayAdopter({ elementType, containsNull }: ArrayDataType, copy: Copy): Adopt {
  const element = adopterFor(elementType, containsNull);
  return (value, held) => {
    if (!Array.isArray(value)) return copy(value);
    const before: unknown[] = Array.isArray(held) ? held : [];
    const kept: unknown[] = value === held ? value : value.slice();
    let i = value === held && value.length > CHECKED_IN_FULL ? value.length - 1 : 0;
    try {
      for (; i < kept.length; i++) {
        if (value === held || i >= before.length || kept[i] !== before[i]) {
          kept[i] = element(kept[i], before[i]);
        }
      }
    } catch (thrown) {
      throw inside(`[${i}]`, thrown);
    }
    return kept;
  };
}

function mapAdopter(copy: Copy): Adopt {
  return (value, held) => {
    if (value !== held || !isMap(value)) return copy(value);
    if (value.size <= CHECKED_IN_FULL) copy(value);
    return value;
  };
}

function structAdopter(fields: readonly Field[], copy: Copy): Adopt {
  const adopters = fields.map(({ dataType, nullable }) => adopterFor(dataType, nullable));
  const names = fields.map(({ name }) => name);
  return (given, held) => {
    const value = plainStruct(given);
    const regular = isRecord(value) && Object.keys(value).every((key) => names.includes(key));
    const positional = Array.isArray(value) && value.length === names.length;
    if (!regular && !positional) return copy(value);
    const record = {};
    names.forEach((name, i) => {
      const field: unknown = regular ? getField(value, name) : (value as unknown[])[i];
      try {
        setField(record, name, adopters[i](field, isRecord(held) ? held[name] : undefined));
      } catch (thrown) {
        throw inside(`.${name}`, thrown);
      }
    });
    return record;
  };
}

/** The plain object behind a `Row`, or else `value` itself. */
export function plainStruct(value: unknown): unknown {
  return (value as { [RECORD]?: unknown } | null | undefined)?.[RECORD] ?? value;
}
