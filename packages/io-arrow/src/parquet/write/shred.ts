import {
  isNested,
  rowRange,
  rowsWhere,
  takeVector,
  type DataType,
  type ListVector,
  type StructVector,
  type Vector,
} from "@foldframe/core/data";
import type { Levels } from "../read/schema-tree";

/** A leaf of a column, with an entry for each value, null, and list that is empty or null. */
export interface Shredded {
  readonly type: DataType;
  /** Those that are not null. */
  readonly values: Vector;
  readonly most: Levels;
  readonly definitions: Int32Array;
  readonly repetitions: Int32Array;
}

/** For each entry its levels so far, and its row in the vector at hand, or −1 once it has ended. */
interface Entries extends Pick<Shredded, "most" | "definitions" | "repetitions"> {
  readonly rows: Int32Array;
}

/** The leaves of a column, in the order and with the levels of `storedSchema`. */
export function shred(vector: Vector, type: DataType): Shredded[] {
  const { length, validity } = vector;
  const zeros = new Int32Array(length);
  if (isNested(type) || type.kind === "null") {
    const most = { definition: 0, repetition: 0 };
    return leavesOf(vector, type, {
      rows: rowRange(0, length),
      definitions: zeros,
      repetitions: zeros,
      most,
    });
  }
  const values = validity ? takeVector(vector, rowsWhere(validity)) : vector;
  const definitions = validity ? new Int32Array(validity) : new Int32Array(length).fill(1);
  return [
    { type, values, most: { definition: 1, repetition: 0 }, definitions, repetitions: zeros },
  ];
}

function leavesOf(vector: Vector, type: DataType, given: Entries, isOptional = true): Shredded[] {
  const entries = isOptional ? withoutNulls(given, vector, type) : given;
  if (type.kind === "struct") {
    const { children } = vector as StructVector;
    return type.fields.flatMap(({ dataType }, i) => leavesOf(children[i], dataType, entries));
  }
  if (type.kind !== "array" && type.kind !== "map") {
    return [
      {
        ...entries,
        type,
        values: takeVector(
          vector,
          entries.rows.filter((row) => row >= 0),
        ),
      },
    ];
  }
  const { offsets, child } = vector as ListVector;
  const elements = elementsOf(entries, offsets);
  if (type.kind === "array") return leavesOf(child, type.elementType, elements);
  const [keys, values] = (child as StructVector).children;
  return [
    ...leavesOf(keys, type.keyType, elements, false),
    ...leavesOf(values, type.valueType, elements),
  ];
}

function withoutNulls(entries: Entries, { validity }: Vector, { kind }: DataType): Entries {
  const rows = entries.rows.map((row) =>
    row < 0 || kind === "null" || validity?.[row] === 0 ? -1 : row,
  );
  const definitions = entries.definitions.map((level, i) => (rows[i] < 0 ? level : level + 1));
  return {
    ...entries,
    rows,
    definitions,
    most: { ...entries.most, definition: entries.most.definition + 1 },
  };
}

function elementsOf(lists: Entries, offsets: Int32Array): Entries {
  const sizeOf = (row: number): number => (row < 0 ? 0 : offsets[row + 1] - offsets[row]);
  const total = lists.rows.reduce((sum, row) => sum + Math.max(1, sizeOf(row)), 0);
  const most = { definition: lists.most.definition + 1, repetition: lists.most.repetition + 1 };
  const [rows, definitions, repetitions] = [-1, most.definition, most.repetition].map((filler) =>
    new Int32Array(total).fill(filler),
  );
  let at = 0;
  lists.rows.forEach((row, i) => {
    repetitions[at] = lists.repetitions[i];
    if (sizeOf(row) === 0) definitions[at++] = lists.definitions[i];
    else for (let element = offsets[row]; element < offsets[row + 1];) rows[at++] = element++;
  });
  return { rows, definitions, repetitions, most };
}
