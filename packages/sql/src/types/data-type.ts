import { detailOf, didYouMean, FoldframeError } from "@foldframe/core/base";
import {
  ArrayType,
  BinaryType,
  BooleanType,
  ByteType,
  DateType,
  DecimalType,
  DoubleType,
  FloatType,
  IntegerType,
  LongType,
  MapType,
  NullType,
  ShortType,
  StringType,
  TimestampNTZType,
  TimestampType,
  type DataType,
  type Field,
} from "@foldframe/core/data";
import { intervalQualifier } from "../terms/interval";
import type { Cursor } from "../text/cursor";
import type { Token } from "../text/lexer";
import { name, quotedText } from "../text/names";

export const ATOMIC_TYPES: ReadonlyMap<string, DataType> = new Map(
  Object.entries({
    VOID: NullType,
    BOOLEAN: BooleanType,
    TINYINT: ByteType,
    BYTE: ByteType,
    SMALLINT: ShortType,
    SHORT: ShortType,
    INT: IntegerType,
    INTEGER: IntegerType,
    BIGINT: LongType,
    LONG: LongType,
    FLOAT: FloatType,
    REAL: FloatType,
    DOUBLE: DoubleType,
    STRING: StringType,
    BINARY: BinaryType,
    DATE: DateType,
    TIMESTAMP: TimestampType,
    TIMESTAMP_LTZ: TimestampType,
    TIMESTAMP_NTZ: TimestampNTZType,
  }),
);

export function dataType(cursor: Cursor): DataType {
  const token = cursor.peek();
  if (token.kind !== "word") cursor.expected("a type");
  cursor.next();
  const type = ATOMIC_TYPES.get(token.key) ?? cursor.nested(() => withParameters(cursor, token));
  cursor.refuse("COLLATE");
  return type;
}

function withParameters(cursor: Cursor, token: Token): DataType {
  const angled = <Result>(inside: () => Result): Result => {
    cursor.expect("<");
    const result = inside();
    cursor.expect(">");
    return result;
  };
  switch (token.key) {
    case "DECIMAL":
    case "DEC":
    case "NUMERIC": {
      if (!cursor.accept("(")) return DecimalType();
      const [precision, scale] = [size(cursor), cursor.accept(",") ? size(cursor) : 0];
      cursor.expect(")");
      return decimalType(cursor, token, precision, scale);
    }
    case "VARCHAR":
    case "CHAR":
    case "CHARACTER":
      cursor.parenthesized(size);
      return StringType;
    case "ARRAY":
      return angled(() => ArrayType(dataType(cursor)));
    case "MAP":
      return angled(() => {
        const key = dataType(cursor);
        cursor.expect(",");
        return MapType(key, dataType(cursor));
      });
    case "STRUCT": {
      if (cursor.accept("<>")) return { kind: "struct", fields: [] };
      return { kind: "struct", fields: angled(() => (cursor.at(">") ? [] : cursor.list(field))) };
    }
    case "INTERVAL":
      return intervalQualifier(cursor, (detail) =>
        cursor.fail("UNSUPPORTED_DATATYPE", detail, token),
      );
    case "VARIANT":
    case "TIME":
      return cursor.unsupported(`The type ${token.key}`, "", token);
    default: {
      const hint = didYouMean(token.text, [...ATOMIC_TYPES.keys(), "DECIMAL"]);
      const detail = `There is no type ${JSON.stringify(token.text)}.${hint}`;
      return cursor.fail("UNSUPPORTED_DATATYPE", detail, token);
    }
  }
}

/** `DecimalType`, with its error pointing at `token`. */
export function decimalType(
  cursor: Cursor,
  token: Token,
  precision: number,
  scale: number,
): DataType {
  try {
    return DecimalType(precision, scale);
  } catch (error) {
    if (!(error instanceof FoldframeError)) throw error;
    return cursor.fail(error.code, detailOf(error), token);
  }
}

function size(cursor: Cursor): number {
  if (!/^\d+$/.test(cursor.peek().text)) cursor.expected("a whole number");
  return Number(cursor.next().text);
}

/** `name[:] type [NOT NULL] [COMMENT '...']`. */
export function field(cursor: Cursor): Field {
  const fieldName = name(cursor);
  cursor.accept(":");
  const type = dataType(cursor);
  const nullable = !cursor.accept("NOT", "NULL");
  for (const clause of ["DEFAULT", "GENERATED", "PRIMARY KEY"]) cursor.refuse(clause);
  if (cursor.accept("COMMENT")) quotedText(cursor);
  return { name: fieldName, dataType: type, nullable };
}

/** A list of fields, or one struct type. */
export function schema(cursor: Cursor): Field[] {
  const isStruct = cursor.at("STRUCT", "<") || cursor.at("STRUCT", "<>");
  const type = isStruct ? dataType(cursor) : undefined;
  return type?.kind === "struct" ? [...type.fields] : cursor.list(field);
}
