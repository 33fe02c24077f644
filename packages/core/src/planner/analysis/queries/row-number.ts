import { definitionOf } from "../../../functions";
import {
  attributeFor,
  type Attribute,
  type Expression,
  type Plan,
  type SortKey,
  type WindowedCall,
} from "../../../plan";
import { bindCall, type Binder } from "../terms/bind";

/** `input` with `row_number()` as one more column, and that column. */
export function withRowNumber(
  input: Plan,
  partitionBy: readonly Expression[],
  orderBy: readonly SortKey[],
  binder: Binder,
): [Plan, Attribute] {
  const call = runningCall("row_number", [], binder);
  const number = attributeFor("row_number()", call.call);
  return [
    {
      kind: "window",
      input,
      partitionBy,
      orderBy,
      calls: [call],
      output: [...input.output, number],
    },
    number,
  ];
}

/** A call of a built-in window function that has no frame to choose. */
export function runningCall(
  name: string,
  columns: readonly Attribute[],
  binder: Binder,
): WindowedCall {
  const args = columns.map((expression) => ({ expression, label: expression.name }));
  return {
    call: { kind: "window", ...bindCall(name, definitionOf(name, "window"), args, {}, binder) },
    frame: { unit: "rows", start: { kind: "unbounded" }, end: { kind: "current" } },
  };
}
