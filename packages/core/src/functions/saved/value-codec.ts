import { childTypeOf, type DataType, type Integer, type Value } from "../../data";
import { Malformed, type ByteReader, type ByteWriter } from "./bytes";

/** Engine values of one type to and from bytes, exactly. */
export interface ValueCodec {
  readonly write: (out: ByteWriter, value: Value) => void;
  readonly read: (from: ByteReader) => Value;
}

/** A value starts with a byte that is 0 for null, unless its type has ruled null out. */
export function valueCodec(type: DataType, nullable = true): ValueCodec {
  const present = presentCodec(type);
  if (!nullable && type.kind !== "null") {
    return {
      write(out, value) {
        if (value === null) throw new TypeError("A state holds a null that its type rules out.");
        present.write(out, value);
      },
      read: present.read,
    };
  }
  return {
    write(out, value) {
      out.byte(value === null ? 0 : 1);
      if (value !== null) present.write(out, value);
    },
    read: (from) => (from.byte() === 0 ? null : present.read(from)),
  };
}

function presentCodec(type: DataType): ValueCodec {
  switch (type.kind) {
    case "null":
      return { write: () => undefined, read: () => null };
    case "boolean":
      return { write: (out, value) => out.byte(Number(value)), read: (from) => from.byte() !== 0 };
    case "byte":
    case "short":
    case "integer":
    case "long":
    case "decimal":
    case "date":
    case "timestamp":
    case "timestamp_ntz":
    case "year_month_interval":
    case "day_time_interval":
      return { write: (out, value) => out.integer(value as Integer), read: (r) => r.integer() };
    case "float":
    case "double":
      return { write: (out, value) => out.double(value as number), read: (r) => r.double() };
    case "string":
      return { write: (out, value) => out.text(value as string), read: (r) => r.text() };
    case "binary":
      return { write: (out, value) => out.binary(value as Uint8Array), read: (r) => r.binary() };
    case "array":
    case "map":
      return listCodec(valueCodec(childTypeOf(type), type.kind === "array" && type.containsNull));
    case "struct": {
      const fields = type.fields.map(({ dataType, nullable }) => valueCodec(dataType, nullable));
      return {
        write(out, value) {
          // Without a byte for a struct of no fields, a list's length could not be checked.
          if (fields.length === 0) out.byte(0);
          fields.forEach((field, i) => field.write(out, (value as Value[])[i]));
        },
        read(from) {
          if (fields.length === 0) from.byte();
          return fields.map((field) => field.read(from));
        },
      };
    }
  }
}

function listCodec(element: ValueCodec): ValueCodec {
  return {
    write(out, value) {
      out.size((value as Value[]).length);
      for (const item of value as Value[]) element.write(out, item);
    },
    read(from) {
      const length = from.size();
      if (length > from.remaining) throw new Malformed();
      return Array.from({ length }, () => element.read(from));
    },
  };
}
