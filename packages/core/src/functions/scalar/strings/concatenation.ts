import { FoldframeError } from "../../../base";
import { ArrayType, BinaryType, IntegerType, StringType, type Value } from "../../../data";
import type { ScalarFunction } from "../../definition";
import { arrayInput, type List } from "../collections/inputs";
import { scalar } from "../define";

export const CONCATENATION: readonly ScalarFunction[] = [
  scalar({
    name: "concat",
    parameters: "[part, ...]",
    summary: "Joins texts, binaries or arrays end to end, also written `a || b`.",
    bind(call) {
      if (call.types.some(({ kind }) => kind === "array")) {
        const type = call.common(call.types.map((_, i) => arrayInput(call, i)));
        return call.lift(
          call.types.map(() => type),
          type,
          (...lists: List[]) => lists.flat(),
        );
      }
      if (call.types.length > 0 && call.types.every(({ kind }) => kind === "binary")) {
        return call.lift(call.types, BinaryType, (...parts: Uint8Array[]) => Buffer.concat(parts));
      }
      return call.lift(call.inputs(StringType), StringType, (...parts: string[]) => parts.join(""));
    },
  }),
  scalar({
    name: "concat_ws",
    parameters: "separator[, part, ...]",
    summary: "Joins texts and arrays of texts with a separator, skipping nulls.",
    bind(call) {
      const inputs = call.types.map(({ kind }, i) =>
        call.input(i, kind === "array" && i > 0 ? ArrayType(StringType) : StringType),
      );
      const row = (
        separator: string | null,
        ...parts: (string | null | (string | null)[])[]
      ): Value =>
        separator === null
          ? null
          : parts
              .flat()
              .filter((part) => part !== null)
              .join(separator);
      return call.lift(inputs, StringType, row, { seesNulls: true, nullable: call.mayBeNull(0) });
    },
  }),
  scalar({
    name: "array_join",
    parameters: "array, separator[, forNull]",
    summary: "Joins the elements with a separator. Nulls are skipped unless `forNull` stands in.",
    bind(call) {
      const row = (items: (string | null)[], separator: string, forNull?: string): string =>
        items.flatMap((item) => item ?? forNull ?? []).join(separator);
      return call.lift(call.inputs(ArrayType(StringType), StringType), StringType, row);
    },
  }),
  scalar({
    name: "elt",
    parameters: "n, first[, ...]",
    summary: "The `n`th of the texts that follow, counted from 1.",
    bind(call) {
      const row = (n: number | null, ...texts: Value[]): Value => {
        if (n === null || (n >= 1 && n <= texts.length)) return n === null ? null : texts[n - 1];
        throw new FoldframeError(
          "INVALID_ARRAY_INDEX",
          `elt was given ${texts.length} texts, so has none at ${n}.`,
        );
      };
      const type = call.types.slice(1).every(({ kind }) => kind === "binary")
        ? BinaryType
        : StringType;
      return call.lift(call.inputs(IntegerType, type), type, row, {
        seesNulls: true,
        nullable: true,
      });
    },
  }),
];
