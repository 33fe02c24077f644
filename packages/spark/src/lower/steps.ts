// The JSON that the bridge turns into DataFrame calls. Names of columns and functions in it are
// ours. What a user wrote appears only as a literal's value, a path, an option or a file's schema.
import type { SparkStruct, SparkType } from "@foldframe/core/data";
import type { Direction } from "@foldframe/core/functions";
import type { Attribute, FormatOptions } from "@foldframe/core/plan";

/** A `Column`. */
export type Term =
  | { op: "column"; name: string }
  | { op: "literal"; value: null | boolean | number | string }
  | { op: "call" | "distinct"; name: string; args: Term[] }
  | { op: "cast"; input: Term; type: SparkType; orNull: boolean }
  | { op: "lambda"; ids: number[]; body: Term }
  | { op: "variable"; id: number }
  | { op: "extract"; input: Term; key: Term }
  | { op: "case"; branches: [when: Term, then: Term][]; otherwise: Term }
  | { op: "over"; input: Term; partitionBy: string[]; orderBy: Key[]; frame?: Bounds };

/** Offsets from the current row, where `null` is unbounded. */
export interface Bounds {
  unit: "rows" | "range";
  start: number | null;
  end: number | null;
}

export interface Key extends Direction {
  name: string;
}

export interface Named {
  name: string;
  term: Term;
}

/** Part of the body of a request. */
export type Bytes = [start: number, end: number];

export interface Read {
  format: string;
  paths: string[];
  options: FormatOptions;
}

/** A `DataFrame`. `note` is for `explain()`. */
export type Step = { inputs: Step[]; note?: string } & (
  | { op: "local" | "node"; bytes: Bytes; schema: SparkStruct }
  | { op: "range"; count: number }
  | ({ op: "read"; schema?: SparkStruct; names?: string[] } & Read)
  | { op: "select"; columns: Named[] }
  | { op: "filter"; condition: Term }
  | { op: "aggregate"; keys: string[]; columns: Named[] }
  // Brings rows with equal `by` together, all rows if there is none, and sorts each partition.
  | { op: "shuffle"; by: Key[]; ranged: boolean; order: Key[] }
  | { op: "sort"; order: Key[] }
  | { op: "hint"; name: string; partitions: number | null; keys: string[] }
  | { op: "top"; order: Key[]; count: number }
  // Reads the partitions one after another in one task.
  | { op: "slice"; offset: number; count: number | null }
  | { op: "union" }
  | { op: "join"; type: string; condition: Term; broadcast: boolean }
  | { op: "explode"; generator: Term; names: string[] }
);

export type Request =
  | { kind: "collect" | "schema"; step: Step }
  | {
      kind: "write";
      step: Step;
      format: string;
      path: string;
      options: FormatOptions;
      partitionBy: readonly string[];
    };

export const nameOf = ({ id }: Attribute): string => `c${id}`;

export const column = (attribute: Attribute): Term => ({ op: "column", name: nameOf(attribute) });

export const constant = (value: null | boolean | number | string): Term => ({
  op: "literal",
  value,
});

export const call = (name: string, ...args: Term[]): Term => ({ op: "call", name, args });

export function keyOf(attribute: Attribute, direction?: Direction): Key {
  const { ascending = true, nullsFirst = true } = direction ?? {};
  return { name: nameOf(attribute), ascending, nullsFirst };
}

/** A column for each of `output`. An attribute that is there twice gets one. */
export function select(
  input: Step,
  output: readonly Attribute[],
  terms = output.map(column),
): Step {
  const byName = new Map(output.map((attribute, i) => [nameOf(attribute), terms[i]]));
  const columns = [...byName].map(([name, term]) => ({ name, term }));
  return { op: "select", inputs: [input], columns };
}
