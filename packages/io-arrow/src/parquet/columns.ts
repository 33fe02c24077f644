import { check, tooLarge } from "../damage";
import { MAX_FIELDS } from "../layout";
import { Element, File } from "./footer";
import { i32, numberOf, structOf, structsOf, text, textOf, type Struct } from "./thrift";

export const Physical = { int96: 3, bytes: 6, fixedBytes: 7 } as const;

const Converted = { utf8: 0, enum: 4 } as const;
const LOGICAL_ENUM = 4;
/** A list or a map takes two levels in Parquet's schema. */
const MAX_LEVELS = 200;

/** One column of the frame: a subtree of Parquet's schema, with a chunk a row group for each leaf. */
export interface StoredColumn {
  /** Depth first, as parquet-wasm is to see them. */
  readonly elements: readonly Struct[];
  readonly firstLeaf: number;
  /** The physical type of each leaf, as the file has it. */
  readonly leaves: readonly number[];
}

export function storedColumns(footer: Struct): StoredColumn[] {
  const schema = structsOf(footer[File.schema]);
  if (schema.length > MAX_FIELDS) throw tooLarge("fields", MAX_FIELDS);
  let at = 0;
  const next = (): Struct => {
    check(at < schema.length, "its schema is cut short");
    return schema[at++];
  };
  const childrenOf = (element: Struct): number => numberOf(element[Element.children], 0);
  const columns: StoredColumn[] = [];
  for (let left = childrenOf(next()), firstLeaf = 0; left > 0; left--) {
    const elements: Struct[] = [];
    const leaves: number[] = [];
    const visit = (element: Struct, depth: number): void => {
      if (depth > MAX_LEVELS) throw tooLarge("levels of nesting", MAX_LEVELS);
      elements.push(readable(element));
      const count = childrenOf(element);
      if (count === 0 && element[Element.type]) leaves.push(numberOf(element[Element.type]));
      for (let i = 0; i < count; i++) visit(next(), depth + 1);
    };
    visit(next(), 0);
    if (leaves.length > 0) columns.push({ elements, firstLeaf, leaves });
    firstLeaf += leaves.length;
  }
  check(at === schema.length, "its schema has parts left over");
  return columns;
}

/** The schema of a file that has only `columns`. */
export function schemaOf(columns: readonly Pick<StoredColumn, "elements">[]): Struct[] {
  const root = { [Element.name]: text("schema"), [Element.children]: i32(columns.length) };
  return [root, ...columns.flatMap((column) => column.elements)];
}

/** A name that the C Data Interface can carry. Decoding goes by position, so it is never seen. */
export function withPlainName(element: Struct): Struct {
  return { ...element, [Element.name]: text(textOf(element[Element.name]).replaceAll("\0", "_")) };
}

/**
 * parquet-wasm would read an INT96 as nanoseconds, which wrap around outside the years 1677 to
 * 2262, so it is told that they are twelve bytes. It would read an enum as binary.
 */
function readable(element: Struct): Struct {
  if (numberOf(element[Element.type], -1) === Physical.int96) {
    return { ...element, [Element.type]: i32(Physical.fixedBytes), [Element.size]: i32(12) };
  }
  const logical = element[Element.logical] && structOf(element[Element.logical]);
  if (logical?.[LOGICAL_ENUM] || numberOf(element[Element.converted], -1) === Converted.enum) {
    return { ...element, [Element.converted]: i32(Converted.utf8), [Element.logical]: undefined };
  }
  return element;
}
