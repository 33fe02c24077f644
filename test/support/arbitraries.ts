import {
  ArrayType,
  BinaryType,
  BooleanType,
  DateType,
  DecimalType,
  DoubleType,
  IntegerType,
  LongType,
  MapType,
  StringType,
  structOf,
  toInteger,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import fc from "fast-check";

const EDGE_LONGS = [0n, -1n, 2n ** 32n, -(2n ** 32n), 2n ** 53n, 1n - 2n ** 53n, -(2n ** 63n)];

const FLAT_TYPES = [BooleanType, IntegerType, LongType, DoubleType, StringType, DateType];

/** Types whose values can be keys: all but maps. */
export const keyType: fc.Arbitrary<DataType> = fc.constantFrom<DataType>(
  ...FLAT_TYPES,
  ...FLAT_TYPES,
  BinaryType,
  DecimalType(10, 2),
  DecimalType(38, 0),
  ArrayType(DoubleType),
  structOf([
    ["a", LongType],
    ["b", ArrayType(StringType)],
  ]),
);

export const anyType = fc.oneof(keyType, fc.constant<DataType>(MapType(StringType, LongType)));

/** Values from small pools, so that they repeat, with each type's awkward ones among them. */
export function valueOf(type: DataType): fc.Arbitrary<Value> {
  return fc.option(presentValueOf(type), { freq: 5 });
}

function presentValueOf(type: DataType): fc.Arbitrary<Value> {
  const small = fc.integer({ min: -3, max: 3 });
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "long":
      return fc.oneof(small, fc.constantFrom(...EDGE_LONGS).map(toInteger));
    case "decimal":
      return type.precision > 18 ? fc.oneof(small, fc.constantFrom(10n ** 30n, 2n ** 60n)) : small;
    case "double":
      return fc.constantFrom(0, -0, NaN, 1.5, -1.5, Infinity, -Infinity, 5e-324);
    case "string":
      return fc.constantFrom("", "a", "A", "Łódź", "😀", "\ud800", "__proto__");
    case "binary":
      return fc.uint8Array({ maxLength: 2, max: 1 });
    case "array":
      return fc.array(valueOf(type.elementType), { maxLength: 2 });
    case "map":
      return fc.array(fc.tuple(presentValueOf(type.keyType), valueOf(type.valueType)), {
        maxLength: 1,
      });
    case "struct":
      return fc.tuple(...type.fields.map((field) => valueOf(field.dataType)));
    default:
      return fc.oneof(small, small, fc.constantFrom(2 ** 31 - 1, -(2 ** 31), 70_000));
  }
}
