import { FoldframeError } from "@foldframe/core/base";
import type { DataType, Field } from "@foldframe/core/data";
import { tooLarge } from "../../damage";
import { wellFormed } from "../../encode/strings";
import { MAX_DEPTH, Unit } from "../../layout";
import { Converted, Element, Logical, Physical, Repetition } from "../format";
import { flag, i32, struct, text, Wire, type Struct } from "../thrift";

/** The elements of Parquet's schema, depth first, and the path of each leaf. */
export function storedSchema(fields: readonly Field[]): { elements: Struct[]; paths: string[][] } {
  const elements: Struct[] = [
    { [Element.name]: text("schema"), [Element.children]: i32(fields.length) },
  ];
  const paths: string[][] = [];
  const add = (path: string[], repetition: number, rest: Struct): void => {
    if (path.length > MAX_DEPTH) throw tooLarge("levels of nesting", MAX_DEPTH);
    const name = text(wellFormed(path.at(-1)!, "A column's name"));
    elements.push({ [Element.name]: name, [Element.repetition]: i32(repetition), ...rest });
  };
  const group = (count: number): Struct => ({ [Element.children]: i32(count) });

  // As in Spark, all but the keys of maps may be null.
  const visit = (
    path: string[],
    type: DataType,
    repetition: number = Repetition.optional,
  ): void => {
    if (type.kind === "struct") {
      if (type.fields.length === 0)
        throw hollow(`the struct without fields in ${JSON.stringify(path[0])}. Drop that column`);
      add(path, repetition, group(type.fields.length));
      for (const { name, dataType } of type.fields) visit([...path, name], dataType);
    } else if (type.kind === "array") {
      add(path, repetition, { ...group(1), ...annotation(Logical.list, Converted.list) });
      add([...path, "list"], Repetition.repeated, group(1));
      visit([...path, "list", "element"], type.elementType);
    } else if (type.kind === "map") {
      add(path, repetition, { ...group(1), ...annotation(Logical.map, Converted.map) });
      add([...path, "key_value"], Repetition.repeated, group(2));
      visit([...path, "key_value", "key"], type.keyType, Repetition.required);
      visit([...path, "key_value", "value"], type.valueType);
    } else {
      add(path, repetition, { [Element.type]: i32(physicalType(type)), ...annotationOf(type) });
      paths.push(path);
    }
  };
  if (fields.length === 0) throw hollow("a frame without columns. Select at least one");
  for (const { name, dataType } of fields) visit([name], dataType);
  return { elements, paths };
}

export function physicalType(type: DataType): number {
  switch (type.kind) {
    case "boolean":
    case "float":
    case "double":
      return Physical[type.kind];
    case "string":
    case "binary":
      return Physical.bytes;
    case "decimal":
      return type.precision <= 9
        ? Physical.int32
        : type.precision <= 18
          ? Physical.int64
          : Physical.fixedBytes;
    case "long":
    case "timestamp":
    case "timestamp_ntz":
    case "day_time_interval":
      return Physical.int64;
    default:
      return Physical.int32;
  }
}

function annotationOf(type: DataType): Struct {
  switch (type.kind) {
    case "null":
      return annotation(Logical.null);
    case "string":
      return annotation(Logical.string, Converted.utf8);
    case "date":
      return annotation(Logical.date, Converted.date);
    case "byte":
    case "short": {
      const doublings = Number(type.kind === "short");
      const bits = { wire: Wire.Byte, value: 8 << doublings };
      return annotation(Logical.integer, Converted.int8 + doublings, { 1: bits, 2: flag(true) });
    }
    case "timestamp":
    case "timestamp_ntz": {
      const fields = {
        1: flag(type.kind === "timestamp"),
        2: struct({ [Unit.microsecond]: struct({}) }),
      };
      return annotation(Logical.timestamp, Converted.timestampMicros, fields);
    }
    case "decimal": {
      const [scale, precision] = [i32(type.scale), i32(type.precision)];
      return {
        ...annotation(Logical.decimal, Converted.decimal, { 1: scale, 2: precision }),
        [Element.scale]: scale,
        [Element.precision]: precision,
        [Element.size]: physicalType(type) === Physical.fixedBytes ? i32(16) : undefined,
      };
    }
    default:
      return {};
  }
}

function annotation(logical: number, converted?: number, fields: Struct = {}): Struct {
  return {
    [Element.logical]: struct({ [logical]: struct(fields) }),
    [Element.converted]: converted === undefined ? undefined : i32(converted),
  };
}

/** Parquet stores only leaves, so it has no way to count rows that have none. */
function hollow(subject: string): FoldframeError {
  return new FoldframeError(
    "EMPTY_SCHEMA_NOT_SUPPORTED_FOR_DATASOURCE",
    `Parquet cannot hold ${subject}.`,
  );
}
