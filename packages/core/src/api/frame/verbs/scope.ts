import type { Attribute } from "../../../plan";
import type { Term } from "../../../planner";
import { Column, columnBuilder } from "../column/column";
import { literalTerm } from "../column/literal-term";
import { aggregateInput } from "../dataset/row-binding";
import { attributesOf, inputOf, reshaped, sameName, type FrameState } from "../frame-state";
import { requireString } from "../invalid-argument";
import { attributeTerm, namedTerm } from "./terms";

/** The columns that each `df.col("*")` stands for. */
const boundStars = new WeakMap<Term, readonly Term[]>();

/** The term of a column, or of a column's name, as this frame reads it. */
export function termOf(frame: FrameState, column: unknown): Term {
  const { parser } = frame.context;
  return columnBuilder(column)({
    parseTerm: (text) => parser.parseTerm(text),
    parseType: (text) => parser.parseType(text),
    wholeRow: () => aggregateInput(frame),
  });
}

/** The terms of a list of arguments, any of which may itself be a list. */
export function termsOf(frame: FrameState, columns: readonly unknown[]): Term[] {
  return columns.flat().flatMap((column) => {
    const term = termOf(frame, column);
    return boundStars.get(term) ?? term;
  });
}

/** The frame's own columns among those that `term` stands for. An unknown name is an error. */
export function attributesFor(frame: FrameState, term: Term): Attribute[] {
  const { plan } = reshaped(frame, {
    kind: "select",
    input: inputOf(frame),
    items: [term],
  }).relation;
  const selected = plan.kind === "project" ? plan.expressions : plan.output;
  const ids = selected.map((expression) => expression.kind === "attribute" && expression.id);
  return attributesOf(frame).filter(({ id }) => ids.includes(id));
}

/** The frame's columns that `names` refer to, or all of them if no names are given. */
export function attributesNamed(
  frame: FrameState,
  names?: readonly unknown[],
): readonly Attribute[] {
  if (names === undefined) return attributesOf(frame);
  return termsOf(frame, names).flatMap((term) => attributesFor(frame, term));
}

/** A column of this very frame, so that it stays unambiguous in a join. */
export function boundColumn(frame: FrameState, name: string): Column<never, never, never> {
  const term = termOf(frame, requireString(name, "The name of a column"));
  const found = attributesFor(frame, term).map(attributeTerm);
  if (term.kind === "star" && found.length > 0) boundStars.set(term, found);
  const bound = term.kind === "column" ? (found[0] ?? boundPath(frame, term.path)) : undefined;
  return new Column(() => bound ?? term);
}

function boundPath(frame: FrameState, [head, ...fields]: readonly string[]): Term | undefined {
  const struct = attributesOf(frame).find((column) => sameName(column.name, head));
  if (struct === undefined || fields.length === 0) return undefined;
  const extract = (input: Term, name: string): Term => ({
    kind: "extract",
    input,
    key: literalTerm(name),
  });
  return namedTerm(fields.reduce(extract, attributeTerm(struct)), fields[fields.length - 1]);
}
