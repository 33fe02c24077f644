import { FoldframeError, runBlocking } from "../../../base";
import { isNumeric, isRecord, valuesOf } from "../../../data";
import type { GroupingItem, Term } from "../../../planner";
import { Column } from "../column/column";
import { literalTerm } from "../column/literal-term";
import { nameTerm } from "../column/name-term";
import { orderTerm } from "../column/term-builder";
import { attributesOf, inputOf, reshaped, type FrameState } from "../frame-state";
import { invalidArgument, requireString } from "../invalid-argument";
import { selectTerms } from "./columns";
import { dropDuplicates, slice } from "./rows";
import { termOf, termsOf } from "./scope";
import { attributeTerm, builtInTerm, namedTerm, unnamedTerm } from "./terms";

/** A frame that has its keys and waits for its aggregates. */
export interface Grouping {
  readonly frame: FrameState;
  /** The leading columns of the result. */
  readonly keys: readonly Term[];
  readonly items: readonly GroupingItem[];
  readonly pivot?: { readonly column: Term; readonly values: readonly Term[] };
}

/** The most columns that `pivot` makes of values that it found itself, as in Spark. */
const MAX_PIVOT_VALUES = 10_000;

export function groupByTerms(frame: FrameState, keys: readonly Term[]): Grouping {
  return { frame, keys, items: keys.map((key) => ({ kind: "key", term: unnamedTerm(key) })) };
}

export function groupBy(frame: FrameState, columns: readonly unknown[]): Grouping {
  return checked(groupByTerms(frame, termsOf(frame, columns)));
}

export function groupWithTotals(
  frame: FrameState,
  kind: "rollup" | "cube",
  columns: readonly unknown[],
): Grouping {
  const keys = termsOf(frame, columns);
  return checked({ frame, keys, items: [{ kind, units: keys.map((key) => [unnamedTerm(key)]) }] });
}

export function groupingSets(
  frame: FrameState,
  given: unknown,
  columns: readonly unknown[],
): Grouping {
  if (!Array.isArray(given) || !given.every(Array.isArray)) {
    throw invalidArgument("The grouping sets", "an array of arrays of columns", given);
  }
  const sets = given.map((set) => termsOf(frame, set).map(unnamedTerm));
  const keys = termsOf(frame, columns);
  return checked({ frame, keys, items: [{ kind: "sets", sets, keys: keys.map(unnamedTerm) }] });
}

/** Each of `aggregates` is a column, or an object of function names by column name. */
export function aggregate(grouping: Grouping, aggregates: readonly unknown[]): FrameState {
  const terms = aggregates.flat().flatMap((each): Term[] => {
    if (each instanceof Column) return [termOf(grouping.frame, each)];
    if (!isRecord(each)) throw invalidArgument("An aggregate", 'a column such as sum("x")', each);
    return Object.entries(each).map(([column, name]) => {
      if (name instanceof Column) return namedTerm(termOf(grouping.frame, name), column);
      const callee = requireString(name, "The name of a function");
      return { kind: "call", callee: callee === "mean" ? "avg" : callee, args: [nameTerm(column)] };
    });
  });
  if (terms.length === 0) throw new FoldframeError("INVALID_ARGUMENT", "agg needs an aggregate.");
  return aggregateTerms(grouping, terms);
}

/** One built-in over each of `columns`, or over every numeric column. */
export function aggregateEach(
  grouping: Grouping,
  name: string,
  columns: readonly unknown[],
): FrameState {
  const numeric = attributesOf(grouping.frame).filter((column) => isNumeric(column.type));
  const terms = columns.length > 0 ? termsOf(grouping.frame, columns) : numeric.map(attributeTerm);
  return aggregateTerms(
    grouping,
    terms.map((term) => builtInTerm(name, term)),
  );
}

export function countRows(grouping: Grouping): FrameState {
  return aggregateTerms(grouping, [namedTerm(builtInTerm("count", literalTerm(1)), "count")]);
}

export function pivot(grouping: Grouping, by: unknown, given?: readonly unknown[]): Grouping {
  const { frame } = grouping;
  if (grouping.pivot !== undefined) {
    throw new FoldframeError("REPEATED_CLAUSE", "A grouping can be pivoted only once.");
  }
  if (grouping.items.some((item) => item.kind !== "key")) {
    const detail = "pivot must follow groupBy, not rollup, cube or groupingSets.";
    throw new FoldframeError("UNSUPPORTED_FEATURE.PIVOT_AFTER_GROUP_BY", detail);
  }
  if (given !== undefined && !Array.isArray(given)) {
    throw invalidArgument("The values of a pivot", "an array", given);
  }
  const column = termOf(frame, by);
  const keys = selectTerms(frame, [namedTerm(column, "value")]);
  const values = given?.map((v) => (v instanceof Column ? termOf(frame, v) : literalTerm(v)));
  return { ...grouping, pivot: { column, values: values ?? sortedValues(keys) } };
}

export function aggregateTerms(grouping: Grouping, aggregates: readonly Term[]): FrameState {
  const { frame, keys, items, pivot } = grouping;
  const input = inputOf(frame);
  if (pivot) return reshaped(frame, { kind: "pivot", input, groupBy: keys, ...pivot, aggregates });
  return reshaped(frame, {
    kind: "select",
    input,
    groupBy: items,
    items: [...keys, ...aggregates],
  });
}

/** A misspelt key is reported by the step that names it, not by the `agg` after it. */
function checked(grouping: Grouping): Grouping {
  selectTerms(grouping.frame, grouping.keys);
  return grouping;
}

/** Runs a query for the different values of a frame's only column. */
function sortedValues(frame: FrameState): Term[] {
  const input = inputOf(slice(dropDuplicates(frame, []), "limit", MAX_PIVOT_VALUES + 1));
  const keys = [orderTerm(nameTerm("value"))];
  const { plan } = frame.context.resolve({ kind: "orderBy", input, keys });
  const table = runBlocking(frame.context.runner.materialize(plan, "pivot()"));
  if (table.length > MAX_PIVOT_VALUES) {
    throw new FoldframeError(
      "PIVOT_TOO_MANY_VALUES",
      `The column to pivot on has more than ${MAX_PIVOT_VALUES} different values. List the ones ` +
        "that you want as the second argument of pivot.",
    );
  }
  const { type } = plan.output[0];
  return valuesOf(table.columns[0], type).map((value) => ({ kind: "literal", value, type }));
}
