import { isMap } from "node:util/types";
import { describeValue } from "../../base";
import type { DecimalDataType } from "../types/data-type";
import {
  convertElements,
  convertEntries,
  convertFields,
  convertPositions,
  fromJsConverter,
  isList,
  isRecord,
  Misfit,
  type FromJs,
} from "../values/from-js";
import type { AnyEncoder } from "./encoder";

/** Turns a user's values into engine values by `encoder`. Throws `Misfit`. */
export function encodeWith(encoder: AnyEncoder): FromJs {
  const encode = presentEncoder(encoder);
  if (!encoder.nullable || encoder.shape.kind === "custom") return encode;
  return (value) => (value === null || value === undefined ? null : encode(value));
}

function presentEncoder({ shape, dataType }: AnyEncoder): FromJs {
  switch (shape.kind) {
    case "plain":
    case "long":
    case "bigint":
    case "double":
      return fromJsConverter(dataType, false);
    case "decimal": {
      const convert = fromJsConverter(dataType, false);
      const { scale } = dataType as DecimalDataType;
      return (value) => {
        const stored = convert(value);
        const [, fraction = "", exponent = 0] = /(?:\.(\d*?)0*)?(?:e([+-]?\d+))?$/i.exec(
          String(value),
        )!;
        if (fraction.length - Number(exponent) <= scale) return stored;
        throw new Misfit(
          `is ${describeValue(value)}, with over ${scale} decimal places: use Encoders.decimal(precision, scale)`,
        );
      };
    }
    case "array":
    case "set": {
      const element = encodeWith(shape.element);
      return (value) => {
        if (!isList(value)) throw Misfit.of(value, shape.kind === "set" ? "a Set" : "an array");
        return convertElements(value, element);
      };
    }
    case "map": {
      const [key, item] = [encodeWith(shape.key), encodeWith(shape.item)];
      return (value) => {
        if (!isMap(value)) throw Misfit.of(value, "a Map");
        return convertEntries(value, key, item);
      };
    }
    case "tuple": {
      const fields = shape.fields.map(encodeWith);
      return (value) => {
        if (!Array.isArray(value)) throw Misfit.of(value, "an array");
        return convertPositions(value, fields);
      };
    }
    case "record": {
      const fields = shape.fields.map(encodeWith);
      return (value) => {
        if (!isRecord(value)) throw Misfit.of(value, `an object with ${shape.names.join(", ")}`);
        return convertFields(value, shape.names, fields);
      };
    }
    case "custom": {
      const stored = encodeWith(shape.stored);
      return (value) => stored(shape.encode(value));
    }
  }
}
