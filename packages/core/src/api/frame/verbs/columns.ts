import { FoldframeError } from "../../../base";
import { isRecord } from "../../../data";
import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { Column } from "../column/column";
import { attributesOf, inputOf, reshaped, sameName, type FrameState } from "../frame-state";
import { invalidArgument, requireString } from "../invalid-argument";
import { attributesFor, termOf, termsOf } from "./scope";
import { attributeTerm, namedTerm } from "./terms";

export function selectTerms(frame: FrameState, items: readonly Term[]): FrameState {
  return reshaped(frame, { kind: "select", input: inputOf(frame), items });
}

export function select(frame: FrameState, columns: readonly unknown[]): FrameState {
  return selectTerms(frame, termsOf(frame, columns));
}

export function selectExpr(frame: FrameState, texts: readonly string[]): FrameState {
  const { parser } = frame.context;
  const items = texts.flat().map((text) => parser.parseTerm(requireString(text, "An expression")));
  return selectTerms(frame, items);
}

/** Replaces each column for which `change` gives a term, keeping its name and its place. */
export function mapColumns(
  frame: FrameState,
  change: (column: Attribute) => Term | undefined,
): FrameState {
  const kept = attributesOf(frame).map((column) => {
    const term = change(column);
    return term === undefined ? attributeTerm(column) : namedTerm(term, column.name);
  });
  return selectTerms(frame, kept);
}

export function withColumns(frame: FrameState, columns: Record<string, unknown>): FrameState {
  const entries = entriesOf(columns, "columns").map(([name, column], i, all) => {
    if (!(column instanceof Column)) {
      throw invalidArgument(
        `The column ${JSON.stringify(name)}`,
        "made with col() or lit()",
        column,
      );
    }
    if (all.findIndex(([other]) => sameName(name, other)) < i) {
      const detail = `The column ${JSON.stringify(name)} is given twice: names match in any case.`;
      throw new FoldframeError("COLUMN_ALREADY_EXISTS", detail);
    }
    return { name, term: namedTerm(termOf(frame, column), name) };
  });
  const present = attributesOf(frame);
  const kept = present.map(
    (column) => entries.find((e) => sameName(e.name, column.name))?.term ?? attributeTerm(column),
  );
  const added = entries.filter((e) => !present.some((column) => sameName(e.name, column.name)));
  return selectTerms(frame, [...kept, ...added.map((entry) => entry.term)]);
}

/** As in Spark, each renaming sees the result of those before it. */
export function withColumnsRenamed(frame: FrameState, names: Record<string, string>): FrameState {
  const renamings = entriesOf(names, "names");
  const items = attributesOf(frame).map((column) => {
    const name = renamings.reduce(
      (now, [from, to]) => (sameName(now, from) ? requireString(to, "A new name") : now),
      column.name,
    );
    return name === column.name ? attributeTerm(column) : namedTerm(attributeTerm(column), name);
  });
  return selectTerms(frame, items);
}

/** As in Spark, a string is a whole name and not a path, and a column that is absent is no error. */
export function drop(frame: FrameState, columns: readonly unknown[]): FrameState {
  const dropped = columns.flat().flatMap((column) => {
    if (typeof column === "string")
      return attributesOf(frame).filter((a) => sameName(a.name, column));
    try {
      return attributesFor(frame, termOf(frame, column));
    } catch (error) {
      if (error instanceof FoldframeError && error.code.startsWith("UNRESOLVED_COLUMN")) return [];
      throw error;
    }
  });
  const kept = attributesOf(frame).filter((column) => !dropped.includes(column));
  return selectTerms(frame, kept.map(attributeTerm));
}

export function toDF(frame: FrameState, given: readonly string[]): FrameState {
  const names = given.flat().map((name) => requireString(name, "The name of a column"));
  const present = attributesOf(frame);
  if (names.length === 0) return { context: frame.context, relation: frame.relation };
  if (names.length !== present.length) {
    throw new FoldframeError(
      "ASSIGNMENT_ARITY_MISMATCH",
      `toDF got ${names.length} names for ${present.length} columns: ` +
        `${present.map((column) => column.name).join(", ")}.`,
    );
  }
  return selectTerms(
    frame,
    present.map((column, i) => namedTerm(attributeTerm(column), names[i])),
  );
}

function entriesOf<Item>(record: Record<string, Item>, what: string): [string, Item][] {
  if (isRecord(record)) return Object.entries(record);
  throw invalidArgument("The argument", `an object of ${what} by name`, record);
}
