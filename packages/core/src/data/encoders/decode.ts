import { FoldframeError } from "../../base";
import type { DecimalDataType } from "../types/data-type";
import { formatDecimal } from "../values/decimal-text";
import { setField, toJsConverter, type ToJs } from "../values/to-js";
import type { Integer, Value } from "../values/value";
import type { AnyEncoder } from "./encoder";

/** Turns engine values into a user's by `encoder`. `subject` names the value in errors. */
export function decodeWith(encoder: AnyEncoder, subject: string): ToJs {
  const decode = presentDecoder(encoder, subject);
  if (encoder.shape.kind === "custom" && encoder.shape.stored.nullable) return decode;
  return (value) => {
    if (value !== null) return decode(value);
    if (encoder.nullable) return null;
    throw new FoldframeError(
      "NOT_NULL_ASSERT_VIOLATION",
      `${subject} is null, which its encoder does not allow. Wrap it in Encoders.nullable().`,
    );
  };
}

/** The refusal to round a long to a `number`. */
export function unsafeLong(subject: string, value: bigint): FoldframeError {
  return new FoldframeError(
    "UNSAFE_INTEGER",
    `${subject} is ${value}, past 2^53, where a number would round it. Read it with ` +
      "Encoders.bigint or getBigInt, or cast it to double.",
  );
}

/** The nearest double to a decimal, unless it is a whole number that no double is equal to. */
export function decimalToNumber(subject: string, text: string): number {
  const [nearest, whole] = [Number(text), /^(-?\d{16,})(\.0*)?$/.exec(text)?.[1]];
  if (whole === undefined || BigInt(nearest) === BigInt(whole)) return nearest;
  throw new FoldframeError(
    "UNSAFE_INTEGER",
    `${subject} is ${whole}, past 2^53, where a number would round it. Read it with ` +
      "Encoders.decimal or getDecimal, or cast it to double.",
  );
}

function presentDecoder({ shape, dataType }: AnyEncoder, subject: string): ToJs {
  switch (shape.kind) {
    case "plain":
    case "decimal":
      return toJsConverter(dataType);
    case "double": {
      const { scale } = dataType as DecimalDataType;
      const unit = Number(`1e${scale}`);
      return (value) =>
        typeof value === "number" && scale <= 22
          ? value / unit
          : decimalToNumber(subject, formatDecimal(value as Integer, scale));
    }
    case "long":
      return (value) => {
        if (typeof value === "bigint") throw unsafeLong(subject, value);
        return value;
      };
    case "bigint":
      return (value) => BigInt(value as Integer);
    case "array":
    case "set": {
      const element = decodeWith(shape.element, `${subject}[element]`);
      if (shape.kind === "array") return (value) => (value as Value[]).map(element);
      return (value) => new Set((value as Value[]).map(element));
    }
    case "map": {
      const key = decodeWith(shape.key, `${subject}[key]`);
      const item = decodeWith(shape.item, `${subject}[value]`);
      return (value) => new Map((value as Value[][]).map(([k, v]) => [key(k), item(v)]));
    }
    case "tuple": {
      const fields = shape.fields.map((field, i) => decodeWith(field, `${subject}[${i}]`));
      return (value) => fields.map((decode, i) => decode((value as Value[])[i]));
    }
    case "record": {
      const { names, Class } = shape;
      const fields = shape.fields.map((field, i) => decodeWith(field, `${subject}.${names[i]}`));
      return (value) => {
        const record = Class ? new Class() : {};
        names.forEach((name, i) => setField(record, name, fields[i]((value as Value[])[i])));
        return record;
      };
    }
    case "custom": {
      const stored = decodeWith(shape.stored, subject);
      return (value) => shape.decode(stored(value));
    }
  }
}
