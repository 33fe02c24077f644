import { FoldframeError } from "@foldframe/core/base";
import {
  commonType,
  isFloating,
  isIntegral,
  sameType,
  typeName,
  type DataType,
  type Field,
} from "@foldframe/core/data";
import { matchFields } from "@foldframe/io";

/** The columns of `earlier` files and of the one called `origin`, in types that hold both. */
export function mergeFields(
  earlier: readonly Field[],
  added: readonly Field[],
  origin: string,
  prefix = "",
): Field[] {
  const merged = [...earlier];
  matchFields(earlier, added).forEach((at, i) => {
    if (at < 0) return void merged.push(added[i]);
    const { name, dataType } = earlier[at];
    const wider = widen(dataType, added[i].dataType, origin, prefix + name);
    merged[at] = { name, dataType: wider, nullable: true };
  });
  return merged;
}

function widen(a: DataType, b: DataType, origin: string, path: string): DataType {
  if (a.kind === "null" || b.kind === "null") return a.kind === "null" ? b : a;
  if (a.kind === "struct" && b.kind === "struct") {
    return { kind: "struct", fields: mergeFields(a.fields, b.fields, origin, `${path}.`) };
  }
  if (a.kind === "array" && b.kind === "array") {
    return { ...a, elementType: widen(a.elementType, b.elementType, origin, path) };
  }
  if (a.kind === "map" && b.kind === "map") {
    const keyType = widen(a.keyType, b.keyType, origin, path);
    return { ...a, keyType, valueType: widen(a.valueType, b.valueType, origin, path) };
  }
  if (sameType(a, b)) return a;
  const sameScale = a.kind === "decimal" && b.kind === "decimal" && a.scale === b.scale;
  if (sameScale || [a, b].every(isIntegral) || [a, b].every(isFloating)) return commonType([a, b])!;
  throw new FoldframeError(
    "CANNOT_MERGE_SCHEMAS",
    `${JSON.stringify(path)} is ${typeName(b)} in ${origin} and ${typeName(a)} in an earlier ` +
      "file. Give a schema that holds both, or read the files apart.",
  );
}
