import type { Settings } from "../../base";
import type { Batch, Reuse, Selection, StructVector, Vector } from "../../data";
import { definitionOf, type BoundScalar } from "../../functions";
import type { Attribute, Call, Expression } from "../expression";

/** Gives a value for each selected row, side by side, and looks at no other row. */
export type Evaluator = (selection: Selection) => Vector;

/** Gives the selected rows for which a condition is true, valid until the next call. */
export type RowFilter = (selection: Selection) => Selection;

export interface Evaluation extends Reuse {
  readonly settings: Settings;
  /** Run each function's kernel by itself. For a few rows, that beats preparing anything better. */
  readonly plain?: boolean;
  /** Inside an expression whose answers are kept by the entries of this many columns. */
  readonly keptBy?: number;
}

export function positionOf(attribute: Attribute, layout: readonly Attribute[]): number {
  const position = layout.findIndex(({ id }) => id === attribute.id);
  if (position < 0) throw new TypeError(`The plan has lost its column ${attribute.name}.`);
  return position;
}

/** Finds a column, or a field of one at any depth, without copying. */
export function columnFinder(
  path: Expression,
  layout: readonly Attribute[],
): (batch: Batch) => Vector {
  if (path.kind === "field") {
    const outer = columnFinder(path.input, layout);
    return (batch) => (outer(batch) as StructVector).children[path.index];
  }
  const position = positionOf(path as Attribute, layout);
  return (batch) => batch.columns[position];
}

/** Whether `columnFinder` takes it. */
export function isColumnPath(expression: Expression): boolean {
  return expression.kind === "field"
    ? isColumnPath(expression.input)
    : expression.kind === "attribute";
}

export function bindScalar({ callee, signature }: Call, settings: Settings): BoundScalar {
  return definitionOf(callee, "scalar").bind(signature, settings);
}
