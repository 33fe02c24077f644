import { warn } from "@foldframe/core/base";
import { MAX_DECIMAL_PRECISION, type DataType, type Field } from "@foldframe/core/data";
import type { ReadOptions } from "../read-options";
import { ANY_NUMBER, Seen, type Observed } from "./observed";

/** The digits of the decimal that a long counts as. */
const LONG_DIGITS = 20;

/** The fields of an observed object, sorted by name as Spark sorts them, or else as they came. */
export function inferredFields(node: Observed, options: ReadOptions, sorts = true): Field[] {
  return node.members
    .flatMap((member, code): Field[] => {
      const dataType = inferredType(member, options);
      return dataType ? [{ name: node.keys!.text(code), dataType, nullable: true }] : [];
    })
    .sort((a, b) => (!sorts ? 0 : a.name < b.name ? -1 : 1));
}

/** Nothing, if the field is to be dropped. */
export function inferredType(node: Observed, options: ReadOptions): DataType | undefined {
  const { seen } = node;
  if (node.isSettled) return { kind: "string" };
  if (seen & ANY_NUMBER) return numericType(node);
  if (seen === Seen.BOOLEAN) return { kind: "boolean" };
  if (seen === Seen.TIMESTAMP) return { kind: "timestamp" };
  if (seen === Seen.ARRAY) {
    const elementType = inferredType(node.element!, options);
    return elementType && { kind: "array", elementType, containsNull: true };
  }
  const fields = inferredFields(node, options);
  if (fields.length === 0 && options.dropFieldIfAllNull) return undefined;
  return seen === Seen.OBJECT ? { kind: "struct", fields } : { kind: "string" };
}

function numericType({ seen, whole, scale }: Observed): DataType {
  if ((seen & ~Seen.WIDE) === Seen.LONG) return { kind: "long" };
  const precision = Math.max(whole, seen & Seen.LONG ? LONG_DIGITS : 0) + scale;
  if (seen & Seen.DOUBLE || precision > MAX_DECIMAL_PRECISION) return { kind: "double" };
  return { kind: "decimal", precision, scale };
}

/** Warns of the first field whose type is `double` although it has integers that a double cannot hold. */
export function warnOfRounding(root: Observed, files: string): void {
  const pathIn = (node: Observed): string[] | undefined => {
    if (node.isSettled) return undefined;
    if (node.seen & Seen.WIDE && node.seen & Seen.DOUBLE) return [];
    for (const [code, member] of node.members.entries()) {
      const rest = pathIn(member);
      if (rest) return [node.keys!.text(code), ...rest];
    }
    return node.element && pathIn(node.element);
  };
  const path = pathIn(root);
  if (path === undefined) return;
  warn(
    "JSON_INTEGERS_ROUNDED",
    `The field ${JSON.stringify(path.join("."))} of ${files} has fractions, so it is a double, which rounds ` +
      "its integers past 2^53. To keep them, set the option prefersDecimal to true, or give a schema.",
  );
}
