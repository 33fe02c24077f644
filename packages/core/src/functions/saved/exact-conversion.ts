import type { Settings } from "../../base";
import { compareValues, isNumeric, sameType, type DataType, type Value } from "../../data";
import { valueCaster } from "../cast/value-caster";

/** Gives the same value in another type, or `undefined` if that type does not have it. */
export function exactConversion(
  from: DataType,
  to: DataType,
  settings: Settings,
): (value: Value) => Value | undefined {
  if (sameType(from, to)) return (value) => value;
  if (isNumeric(from) && isNumeric(to)) {
    const there = valueCaster(from, to, settings, true);
    const back = valueCaster(to, from, settings, true);
    return (value) => (compareValues(back(there(value)), value) === 0 ? there(value) : undefined);
  }
  if (from.kind !== "array" || to.kind !== "array") {
    return (value) => (value === null ? null : undefined);
  }
  const element = exactConversion(from.elementType, to.elementType, settings);
  return (value) => {
    const elements = (value as Value[] | null)?.map(element) ?? null;
    return elements?.includes(undefined) ? undefined : (elements as Value);
  };
}
