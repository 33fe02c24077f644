import { didYouMean, FoldframeError } from "../../../base";
import { canCompile, getField, isRecord, type Field } from "../../../data";
import { ColumnLoader, loaderOf } from "./column-loader";
import { MOST_KEYS, ShapeReader } from "./shape-reader";
import { wrongRow } from "./wrong-row";

/** After so many rows in a row that no `ShapeReader` took, one is made for the last of them. */
const PLAIN_ROWS = 500;
const MOST_SHAPES = 8;

/** The columns of objects, by name. `start` is the number of the first row. */
export function fromObjects(
  rows: readonly unknown[],
  start: number,
  schema?: readonly Field[],
): ColumnLoader[] {
  const loaders = loadObjects(rows, start, schema && new Set(schema.map((field) => field.name)));
  if (schema === undefined) return [...loaders.values()] as ColumnLoader[];
  return schema.map((field) => {
    const loader = loaders.get(field.name);
    if (loader) return loader;
    // No row has such a key, but its class may have a getter.
    const values = rows.map((row) => getField(row as Record<string, unknown>, field.name));
    const skipped = [...loaders.keys()].filter((key) => !loaders.get(key));
    const hint = didYouMean(field.name, skipped);
    if (hint && start === 0 && values.every((value) => value === undefined)) {
      const detail = `The schema has a field ${JSON.stringify(field.name)} that no row has.${hint}`;
      throw new FoldframeError("FIELD_NOT_FOUND", detail);
    }
    return loaderOf(field.name, values);
  });
}

/** One pass over the rows. It has an entry for every key, which is `null` if that is not `wanted`. */
function loadObjects(
  rows: readonly unknown[],
  start: number,
  wanted?: Set<string>,
): Map<string, ColumnLoader | null> {
  const loaders = new Map<string, ColumnLoader | null>();
  const lastKeys: string[] = [];
  const lastLoaders: (ColumnLoader | null)[] = [];
  let checkedClass: unknown = loaders;
  let reader: ShapeReader | undefined;
  let shapes = canCompile() ? MOST_SHAPES : 0;
  let plainRows = 0;
  for (let i = 0; i < rows.length; i++) {
    const end = reader?.read(rows, i) ?? i;
    if (end === rows.length) break;
    plainRows = end > i ? 1 : plainRows + 1;
    i = end;
    const row = rows[i] as Record<string, unknown>;
    if (row?.constructor !== checkedClass || row === null || row === undefined) {
      if (!isRecord(row)) throw wrongRow(row, start + i, "an object, as the first row is");
      checkedClass = row.constructor;
    }
    let position = 0;
    for (const key in row) {
      if (position === lastKeys.length || lastKeys[position] !== key) {
        if (!loaders.has(key)) {
          loaders.set(key, wanted?.has(key) === false ? null : new ColumnLoader(key, rows.length));
        }
        lastKeys[position] = key;
        lastLoaders[position] = loaders.get(key)!;
      }
      lastLoaders[position++]?.set(i, row[key]);
    }
    if (plainRows % PLAIN_ROWS !== 0) continue;
    const [keys, own] = [lastKeys.slice(0, position), lastLoaders.slice(0, position)];
    const worthIt = position <= MOST_KEYS && rows.length - i > PLAIN_ROWS && shapes-- > 0;
    reader = worthIt ? new ShapeReader(checkedClass, keys, own) : undefined;
  }
  return loaders;
}
