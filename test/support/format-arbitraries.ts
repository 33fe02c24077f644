import type { DataType, Value } from "@foldframe/core/data";
import fc from "fast-check";
import type { Setup } from "./format-harness";

/** Windows, parts and slices so small that their edges fall anywhere. */
export const anyCutting: fc.Arbitrary<Setup> = fc.record({
  tuning: fc.record({
    batchRows: fc.integer({ min: 1, max: 9 }),
    morselRows: fc.integer({ min: 1, max: 9 }),
  }),
  cuts: fc.array(
    fc.nat(1000).map((n) => n / 1000),
    { maxLength: 4 },
  ),
  threads: fc.constantFrom(1, 2),
});

/** Functions that cut bytes out of a text, or put `debris` in. */
export const damageBy = (debris: readonly string[]) =>
  fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom("", ...debris)), { maxLength: 4 }).map(
    (edits) => (text: string) =>
      edits.reduce((bytes, [seed, removed, added]) => {
        const at = seed % (bytes.length + 1);
        return Buffer.concat([
          bytes.subarray(0, at),
          Buffer.from(added, "latin1"),
          bytes.subarray(at + removed),
        ]);
      }, Buffer.from(text)),
  );

const integer = (limit: bigint): fc.Arbitrary<Value> =>
  fc.bigInt(-limit, limit).map((n) => (Number.isSafeInteger(Number(n)) ? Number(n) : n));

/** The values of `type`, with strings from `anyText`. */
export function anyValue(type: DataType, anyText: fc.Arbitrary<string>): fc.Arbitrary<Value> {
  const orNull = (inner: DataType): fc.Arbitrary<Value> => fc.option(anyValue(inner, anyText));
  switch (type.kind) {
    case "boolean":
      return fc.boolean();
    case "integer":
      return fc.integer();
    case "float":
      return fc.float();
    case "double":
      return fc.double();
    case "decimal":
      return integer(10n ** BigInt(type.precision) - 1n);
    case "string":
      return anyText;
    case "binary":
      return fc.uint8Array();
    case "date":
      return fc.integer({ min: -1e6, max: 4e6 });
    case "array":
      return fc.array(orNull(type.elementType), { maxLength: 3 });
    case "map":
      return fc.uniqueArray(fc.tuple(anyValue(type.keyType, anyText), orNull(type.valueType)), {
        selector: ([key]) => key,
        maxLength: 3,
      });
    case "struct":
      return fc.tuple(...type.fields.map(({ dataType }) => orNull(dataType)));
    default:
      return integer(2n ** 63n - 1n);
  }
}
