import {
  childTypeOf,
  fieldsOfInterval,
  toInteger,
  type AnyEncoder,
  type DataType,
  type Value,
} from "@foldframe/core/data";
import type * as FastCheck from "fast-check";

export type Fc = typeof FastCheck;

/**
 * `ties` has few different values, and `fractions` numbers that round. Both are positive. Only
 * `any` has zeros, negative numbers, empty strings and nulls. All are small, so that little overflows.
 */
export const FLAVOURS = ["ties", "fractions", "any"] as const;

type Flavour = (typeof FLAVOURS)[number];

const MICROS_PER_HOUR = 3_600_000_000;
const SOME_DAY = 20_000;

/** Engine values for `encoder` to decode. */
export function generatedRows(
  fc: Fc,
  encoder: AnyEncoder,
  flavour: Flavour,
): FastCheck.Arbitrary<Value> {
  const whole = fc.integer({ min: flavour === "any" ? -9 : 1, max: flavour === "ties" ? 4 : 20 });
  const short = { minLength: flavour === "any" ? 0 : 1, maxLength: 3 };

  function values(type: DataType, nullable: boolean): FastCheck.Arbitrary<Value> {
    return nullable && flavour === "any" ? fc.option(present(type), { freq: 8 }) : present(type);
  }

  function present(type: DataType): FastCheck.Arbitrary<Value> {
    switch (type.kind) {
      case "null":
        return fc.constant(null);
      case "boolean":
        return fc.boolean();
      case "byte":
      case "short":
      case "integer":
      case "long":
        return whole;
      case "float":
        return present({ kind: "double" }).map((x) => Math.fround(x as number));
      case "double":
        if (flavour !== "fractions") return whole;
        return fc.oneof(
          whole,
          fc.integer({ min: 1, max: 9999 }).map((cents) => cents / 100),
        );
      case "decimal":
        return whole.map((x) => toInteger(BigInt(x) % 10n ** BigInt(type.precision)));
      case "year_month_interval":
      case "day_time_interval":
        return whole.map((x) => x * fieldsOfInterval(type).at(-1)!.size);
      case "date":
        return whole.map((x) => SOME_DAY + x);
      case "timestamp":
      case "timestamp_ntz":
        return whole.map((x) => (24 * SOME_DAY + 7 * x) * MICROS_PER_HOUR);
      case "string":
        return fc.string({
          ...short,
          unit: fc.constantFrom(...(flavour === "ties" ? "ab" : "abcZ é")),
        });
      case "binary":
        return fc.uint8Array(short);
      case "array":
        return fc.array(values(type.elementType, type.containsNull), short);
      case "map": {
        const selector = (entry: Value): string => String((entry as string[])[0]);
        return fc.uniqueArray(present(childTypeOf(type)), { ...short, selector });
      }
      case "struct":
        return fc.tuple(...type.fields.map((field) => values(field.dataType, field.nullable)));
    }
  }

  return values(encoder.dataType, encoder.nullable);
}
